/** Constraint models: integer variables, expressions and global constraints. */
@NullMarked
package dev.wherefore.model;

import org.jspecify.annotations.NullMarked;
