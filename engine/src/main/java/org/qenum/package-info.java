/** What every part of qenum shares: its two exceptions, and the settings of long work. */
@NullMarked
package org.qenum;

import org.jspecify.annotations.NullMarked;
