package dev.wright.odds;

import dev.wright.sweep.outcome.RunStatus;
import java.nio.file.Path;
import java.util.List;

/**
 * A finished study that has solved its case many times.
 *
 * @param ending how its last search ended; the rest stands without that
 */
public record StudyReport(
    Path folder, String title, List<String> findings, List<String> warnings, RunStatus ending) {}
