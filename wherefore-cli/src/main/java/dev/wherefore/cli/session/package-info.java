/** The protocol of {@code configure}: requests in, answers out. */
@NullMarked
package dev.wherefore.cli.session;

import org.jspecify.annotations.NullMarked;
