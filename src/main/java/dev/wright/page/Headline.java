package dev.wright.page;

/** One large figure, with a label above and a note (which may be empty) below. */
public record Headline(String label, String value, String note) {}
