/** Interactive configuration: choices, the values that they force, reasons and repairs. */
@NullMarked
package dev.wherefore.configuration;

import org.jspecify.annotations.NullMarked;
