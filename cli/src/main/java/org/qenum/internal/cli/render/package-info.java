/** Writes results as text, JSON, LaTeX and Wolfram input. */
@NullMarked
package org.qenum.internal.cli.render;

import org.jspecify.annotations.NullMarked;
