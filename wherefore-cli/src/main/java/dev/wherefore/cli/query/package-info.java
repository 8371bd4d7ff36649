/** Listeners that pass the results of a query on an ontology to a report, and sum them up. */
@NullMarked
package dev.wherefore.cli.query;

import org.jspecify.annotations.NullMarked;
