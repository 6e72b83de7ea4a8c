/** The console's evaluator, which shows its host plain Java values and no Symja type. */
@NullMarked
package org.qenum.algebra.internal.console;

import org.jspecify.annotations.NullMarked;
