package dev.wherefore.owl.internal.read;

import java.io.IOException;

/** Hears of an import, and reads it before it returns. */
interface Imports {
  void load(String iri) throws IOException;
}
