package dev.wright.windows;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Holds a file with the right to delete it, as OneDrive does, until its own input ends. */
public final class FileHolder {
  private FileHolder() {}

  @SuppressWarnings("try") // It is enough that the file is open.
  public static void main(String[] args) throws IOException {
    try (var unused = Files.newByteChannel(Path.of(args[0]), StandardOpenOption.DELETE_ON_CLOSE)) {
      try {
        new FileInputStream(args[0]).close();
        System.out.println("Held, to no effect");
      } catch (FileNotFoundException sharingViolation) {
        System.out.println("Held against java.io");
      }
      System.in.readAllBytes();
    }
  }
}
