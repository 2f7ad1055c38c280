package dev.wright.cli;

import dev.wright.input.SourceFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * Waits for an edit to a case or its scenario. It asks for the files' dates again and again, since
 * a network or synced folder often sends no notice of a change.
 */
final class InputWatch {
  private static final long POLL_MILLISECONDS = 50;
  private static final String UNREADABLE = "";

  private final Path caseDir;
  private final String scenario;

  /** All that the scenario has ever had, so that one that is deleted may come back. */
  private final Set<Path> scenarioFiles = new HashSet<>();

  private Map<Path, String> stamps = Map.of();
  private Map<Path, String> contents = Map.of();

  /** Notes the files as they are now, so make it before they are read. */
  InputWatch(Path caseDir, String scenario) {
    this.caseDir = caseDir;
    this.scenario = scenario;
    takeNote();
  }

  /** Returns true once some file says something new and is left alone, or false at a stop. */
  boolean awaitChange(BooleanSupplier stop) throws InterruptedException {
    Map<Path, String> before = stamps;
    while (!stop.getAsBoolean()) {
      Map<Path, String> now = each(InputWatch::stamp);
      if (!now.equals(stamps) && now.equals(before) && takeNote()) {
        return true;
      }
      before = now;
      Thread.sleep(POLL_MILLISECONDS);
    }
    return false;
  }

  /** Returns whether anything differs from the last note in more than its date. */
  private boolean takeNote() {
    scenarioFiles.addAll(SourceFiles.ofScenario(caseDir, scenario));
    stamps = each(InputWatch::stamp);
    Map<Path, String> earlier = contents;
    contents = each(InputWatch::checksum);
    return !contents.equals(earlier);
  }

  private Map<Path, String> each(Function<Path, String> mark) {
    Map<Path, String> marks = new HashMap<>();
    SourceFiles.ofCase(caseDir).forEach(file -> marks.put(file, mark.apply(file)));
    scenarioFiles.forEach(file -> marks.put(file, mark.apply(file)));
    return marks;
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      return facts.size() + " " + facts.lastModifiedTime().toMillis();
    } catch (IOException missing) {
      return UNREADABLE;
    }
  }

  private static String checksum(Path file) {
    if (!Files.isRegularFile(file)) {
      return UNREADABLE;
    }
    CRC32 sum = new CRC32();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), sum)) {
      return in.transferTo(OutputStream.nullOutputStream()) + " " + sum.getValue();
    } catch (IOException locked) {
      return UNREADABLE;
    }
  }
}
