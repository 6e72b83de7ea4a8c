/** Circuit tensors over quantum and classical legs, and the channels and noise that make them. */
@NullMarked
package org.qenum.tensor;

import org.jspecify.annotations.NullMarked;
