package dev.wherefore.owl.internal.read.obo;

import static java.util.Objects.requireNonNull;

import dev.wherefore.owl.internal.read.Document;
import dev.wherefore.owl.internal.read.FunctionalParser;
import dev.wherefore.owl.internal.read.LeanManager;
import dev.wherefore.owl.internal.read.OwlApiConverter;
import dev.wherefore.owl.internal.read.OwlApiFaults;
import dev.wherefore.owl.internal.read.write.WholeDocument;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import org.obolibrary.obo2owl.OWLAPIObo2Owl;
import org.obolibrary.oboformat.model.Clause;
import org.obolibrary.oboformat.model.Frame;
import org.obolibrary.oboformat.parser.OBOFormatParser;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLOntology;

/**
 * Finds the annotations of an OBO file by OWL API's translation, with our IRIs for its ids and with
 * instances. Its logical axioms serve only to carry their annotations.
 */
public final class OboAnnotations extends OWLAPIObo2Owl {
  private final OboIds ids;

  private OboAnnotations(OboIds ids, OWLOntology parsed) {
    super(parsed.getOWLOntologyManager());
    this.ids = ids;
  }

  /** Takes the OBO files of the import closure, this one among them. */
  public static void read(
      OboFile file, List<OboFile> closure, String base, Ontology ontology, WholeDocument whole)
      throws IOException {
    String name = file.document.name();
    OWLOntology parsed = new LeanManager().newOntology();
    OboAnnotations translator = new OboAnnotations(new OboIds(file, closure), parsed);
    OwlApiFaults.attempt(
        file.document,
        () -> {
          try {
            translator.convert(
                new OBOFormatParser().parse(new StringReader(OboLines.rewrite(file))), parsed);
          } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
          }
          whole.addAll(parsed, new OwlApiConverter(ontology, name));
          return parsed;
        });
    for (var clause : file.header) {
      if (clause.tag().equals("owl-axioms") && !clause.first().isEmpty()) {
        FunctionalParser.readWhole(new Document(name, clause.first()), base, ontology, whole, true);
      }
    }
  }

  @Override
  public IRI oboIdToIRI(String id, boolean isTag) {
    // OWL API's cache confuses a tag or qualifier with the relation of the same name.
    return isTag ? loadOboToIRI(id, true) : super.oboIdToIRI(id, false);
  }

  @Override
  public IRI loadOboToIRI(String id, boolean isTag) {
    return isTag && id.indexOf(':') < 0 ? super.loadOboToIRI(id, true) : IRI.create(ids.iri(id));
  }

  @Override
  public OWLClassExpression trTermFrame(Frame frame) {
    String id = requireNonNull(frame.getId());
    if (!id.startsWith(OboLines.INSTANCE)) {
      return super.trTermFrame(frame);
    }
    OWLNamedIndividual instance = individual(id.substring(OboLines.INSTANCE.length()));
    add(fac.getOWLDeclarationAxiom(instance));
    for (Clause clause : frame.getClauses()) {
      String tag = requireNonNull(clause.getTag());
      if (!tag.equals("id")) {
        add(instanceAxiom(instance, tag, clause));
      }
    }
    return fac.getOWLObjectOneOf(instance);
  }

  private OWLAxiom instanceAxiom(OWLNamedIndividual instance, String tag, Clause clause) {
    String value = clause.getValue().toString();
    if (tag.equals("instance_of")) {
      return fac.getOWLClassAssertionAxiom(trClass(value), instance, trAnnotations(clause));
    }
    if (tag.equals("relationship") || tag.equals("property_value")) {
      IRI property = oboIdToIRI(value);
      boolean annotates =
          property.isReservedVocabulary()
              || typedefToAnnotationProperty.containsKey(property.toString());
      if (!annotates && clause.getValues().size() == 2) {
        return fac.getOWLObjectPropertyAssertionAxiom(
            trObjectProp(value),
            instance,
            individual(clause.getValue2().toString()),
            trAnnotations(clause));
      }
      return trGenericClause(instance, "property_value", clause);
    }
    return trGenericClause(instance, tag, clause);
  }

  private OWLNamedIndividual individual(String id) {
    return fac.getOWLNamedIndividual(oboIdToIRI(id));
  }
}
