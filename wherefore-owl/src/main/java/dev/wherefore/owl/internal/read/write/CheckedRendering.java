package dev.wherefore.owl.internal.read.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.owl.internal.read.LeanManager;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.ManchesterSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.OBODocumentFormat;
import org.semanticweb.owlapi.formats.OWLXMLDocumentFormat;
import org.semanticweb.owlapi.formats.RDFXMLDocumentFormat;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.functional.renderer.FunctionalSyntaxStorerFactory;
import org.semanticweb.owlapi.manchestersyntax.renderer.ManchesterSyntaxStorerFactory;
import org.semanticweb.owlapi.model.AddImport;
import org.semanticweb.owlapi.model.AddOntologyAnnotation;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.OWLOntologyStorageException;
import org.semanticweb.owlapi.model.SetOntologyID;
import org.semanticweb.owlapi.owlxml.renderer.OWLXMLStorerFactory;
import org.semanticweb.owlapi.rdf.rdfxml.renderer.RDFXMLStorerFactory;
import org.semanticweb.owlapi.rdf.turtle.renderer.TurtleStorerFactory;

/** Renders an ontology, and gives out the text only if it reads back as that ontology. */
public final class CheckedRendering {
  /** Reads a document without its imports. */
  public interface Parser {
    OWLOntology parse(byte[] document) throws IOException;
  }

  /** The syntaxes to suggest, the most faithful first. */
  private static final List<String> ALTERNATIVES = List.of("ofn", "owx", "ttl", "owl");

  /** Moving axioms out of OBO's stanzas can change how the others in them are read. */
  private static final int ATTEMPTS = 5;

  private final OWLOntology ontology;
  private final Map<String, String> prefixes;
  private final boolean prefixesAreIdSpaces;
  private final Parser parser;

  public CheckedRendering(
      OWLOntology ontology,
      Map<String, String> prefixes,
      boolean prefixesAreIdSpaces,
      Parser parser) {
    this.ontology = ontology;
    this.prefixes = prefixes;
    this.prefixesAreIdSpaces = prefixesAreIdSpaces;
    this.parser = parser;
    // OWL API's RDF renderers recurse without end on these.
    ontology.remove(ontology.logicalAxioms().filter(Content::saysNothing).toList());
  }

  /** Returns an ontology with the IRIs, imports and annotations of this one, and no axioms. */
  static OWLOntology headerOf(OWLOntology whole) {
    OWLOntology part = new LeanManager().newOntology();
    part.applyChange(new SetOntologyID(part, whole.getOntologyID()));
    whole.importsDeclarations().forEach(line -> part.applyChange(new AddImport(part, line)));
    whole.annotations().forEach(note -> part.applyChange(new AddOntologyAnnotation(part, note)));
    return part;
  }

  /** Returns the format for the suffix of a file. */
  public static OWLDocumentFormat format(String syntax) {
    return switch (syntax) {
      case "ofn" -> new FunctionalSyntaxDocumentFormat();
      case "owx" -> new OWLXMLDocumentFormat();
      case "omn" -> new ManchesterSyntaxDocumentFormat();
      case "ttl" -> new TurtleDocumentFormat();
      case "obo" -> new OBODocumentFormat();
      case "owl" -> new RDFXMLDocumentFormat();
      default -> throw new IllegalArgumentException("there is no syntax " + syntax);
    };
  }

  /** Returns the document, or throws what it would lose and which syntax would not. */
  public byte[] in(String syntax) throws IOException {
    try {
      return checked(syntax);
    } catch (IOException lossy) {
      String advice =
          ALTERNATIVES.stream()
              .filter(other -> !other.equals(syntax) && holds(other))
              .findFirst()
              .map(other -> format(other).getKey() + " (." + other + ") can hold it")
              .orElse("No other syntax can hold it either");
      String cause = String.valueOf(lossy.getMessage()).replaceAll("\\s+", " ");
      throw new IOException(
          "the ontology was not written: in %s (.%s) %s. %s."
              .formatted(
                  format(syntax).getKey(),
                  syntax,
                  cause.length() > 400 ? cause.substring(0, 400) + ".." : cause,
                  advice),
          lossy);
    }
  }

  private boolean holds(String syntax) {
    try {
      checked(syntax);
      return true;
    } catch (IOException lossy) {
      return false;
    }
  }

  private byte[] checked(String syntax) throws IOException {
    Set<OWLAxiom> missed = new LinkedHashSet<>();
    for (int attempt = 1; ; attempt++) {
      byte[] document = render(syntax, missed, attempt == 1);
      Difference difference = new Difference(ontology, readBack(document), syntax.equals("obo"));
      Optional<String> first = difference.first();
      if (first.isEmpty()) {
        return document;
      }
      // In RDF, an added declaration of a punned property can change what its triples say.
      boolean mayMend =
          syntax.matches("obo|omn")
              ? missed.addAll(difference.lostAxioms) && attempt < ATTEMPTS
              : syntax.matches("owl|ttl") && attempt == 1;
      if (!mayMend) {
        throw new IOException("it would " + first.get());
      }
    }
  }

  private OWLOntology readBack(byte[] document) throws IOException {
    try {
      return parser.parse(document);
    } catch (IOException unreadable) {
      throw new IOException("it could not be read back: " + unreadable.getMessage(), unreadable);
    }
  }

  /** Takes the axioms that an earlier attempt lost, for which a syntax may have another place. */
  private byte[] render(String syntax, Set<OWLAxiom> missed, boolean declaresAll)
      throws IOException {
    try {
      if (syntax.equals("obo")) {
        return new OboRenderer(ontology, prefixesAreIdSpaces ? prefixes : Map.of())
            .render(missed)
            .getBytes(UTF_8);
      }
      if (syntax.equals("omn")) {
        ManchesterRenderer renderer = new ManchesterRenderer(ontology, missed);
        String frames = new String(save(renderer.frames(), syntax, true), UTF_8);
        return renderer.complete(frames).getBytes(UTF_8);
      }
      return save(ontology, syntax, declaresAll);
    } catch (OWLOntologyStorageException | RuntimeException | StackOverflowError failure) {
      // OWL API's renderers fail in many ways on what their syntax lacks.
      throw new IOException("OWL API cannot render it: " + failure, failure);
    }
  }

  private byte[] save(OWLOntology saved, String syntax, boolean declaresAll)
      throws OWLOntologyStorageException {
    OWLDocumentFormat format = format(syntax);
    prefixes.forEach(format.asPrefixOWLDocumentFormat()::setPrefix);
    format.setAddMissingTypes(declaresAll);
    OWLOntologyManager manager = saved.getOWLOntologyManager();
    manager
        .getOntologyStorers()
        .set(
            new RDFXMLStorerFactory(),
            new FunctionalSyntaxStorerFactory(),
            new OWLXMLStorerFactory(),
            new ManchesterSyntaxStorerFactory(),
            new TurtleStorerFactory());
    manager.setOntologyFormat(saved, format);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    saved.saveOntology(format, out);
    return out.toByteArray();
  }
}
