/** The search method: grows sets of effects from a check that they leave lit. */
@NullMarked
package org.qenum.internal.count.search;

import org.jspecify.annotations.NullMarked;
