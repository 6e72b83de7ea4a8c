package org.qenum.algebra;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks a member that is public only for qenum's other packages. It may change in any release. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
public @interface Internal {}
