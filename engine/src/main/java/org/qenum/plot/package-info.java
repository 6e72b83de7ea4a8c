/** Pictures of results. */
@NullMarked
package org.qenum.plot;

import org.jspecify.annotations.NullMarked;
