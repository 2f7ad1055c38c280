package dev.wright.page;

/** A part of a page. Charts that follow one another stand two abreast, unless they are wide. */
public sealed interface Block
    permits Section, Headlines, Text, PageTable, Chart, HeatMap, Panel, TextVariants {}
