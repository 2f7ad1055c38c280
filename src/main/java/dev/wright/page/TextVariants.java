package dev.wright.page;

import java.util.List;

/**
 * Words that follow a reader's choice. The first variant is shown, until a script of the page puts
 * another in its place. Each holds only {@link Text} and {@link Headlines}.
 */
public record TextVariants(List<List<Block>> each) implements Block {}
