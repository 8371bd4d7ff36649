package dev.wherefore.owl.internal.read.imports;

import dev.wherefore.owl.internal.read.Document;
import java.nio.file.Path;

/** A document, the base of its relative IRIs, and the folder in which its imports are sought. */
public record Source(Document document, String base, Path folder) {}
