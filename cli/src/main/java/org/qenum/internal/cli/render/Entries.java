package org.qenum.internal.cli.render;

import java.util.Map;

/**
 * The non-zero entries of a matrix, by the labels of row and column.
 *
 * @param symbol the matrix's name in LaTeX
 */
public record Entries(String symbol, Map<String, ? extends Map<String, ?>> rows) {}
