package dev.wherefore.owl.internal.read.obo;

import static java.util.Objects.requireNonNull;

import dev.wherefore.owl.internal.read.outline.FunctionalOutline;
import dev.wherefore.owl.internal.read.outline.Repeats;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.IOException;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obolibrary.obo2owl.OWLAPIObo2Owl;
import org.obolibrary.oboformat.model.Clause;
import org.obolibrary.oboformat.model.Frame;
import org.obolibrary.oboformat.model.OBODoc;
import org.obolibrary.oboformat.model.Xref;
import org.obolibrary.oboformat.parser.OBOFormatParser;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLOntology;

/**
 * OWL API's translation of OBO, with what it lacks of OBO 1.4: instances, id spaces and xref
 * macros.
 */
public final class OboTranslator extends OWLAPIObo2Owl {
  private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7f]");
  private static final Pattern MASKED = Pattern.compile("-U-(\\d+)-U-");

  private final OWLOntology parsed;
  private final Map<String, String> idSpaces = new LinkedHashMap<>();
  private final Set<String> lost = new LinkedHashSet<>();
  private final Map<IRI, String> literalFacts = new LinkedHashMap<>();
  private final Frame header;
  private List<OboTranslator> closure = List.of();

  /** Gives the ontology its IRI and its imports. */
  public OboTranslator(OboFile file, OWLOntology parsed) throws IOException {
    super(parsed.getOWLOntologyManager());
    this.parsed = parsed;
    lost.addAll(file.lost);
    OBODoc document = new OBOFormatParser().parse(new StringReader(OboLines.rewrite(file)));
    header = requireNonNull(document.getHeaderFrame());
    for (Clause space : header.getClauses("idspace")) {
      idSpaces.put(space.getValue().toString(), space.getValue2().toString());
    }
    Frame identity = new Frame(Frame.FrameType.HEADER);
    Stream.of("ontology", "data-version", "import")
        .flatMap(tag -> header.getClauses(tag).stream())
        .forEach(identity::addClause);
    OBODoc start = new OBODoc();
    start.setHeaderFrame(identity);
    convert(start, parsed);
    obodoc = document;
  }

  /**
   * Returns what was left out, in words.
   *
   * @param files the OBO files of the import closure, in which an id means the same unless a file
   *     says otherwise
   */
  public Set<String> translate(List<OboTranslator> files, Repeats repeats) {
    closure = files;
    files.forEach(other -> other.idSpaces.forEach(idSpaces::putIfAbsent));
    convert(obodoc, parsed);
    header
        .getTagValues("owl-axioms", String.class)
        .forEach(axioms -> FunctionalOutline.scan(axioms, repeats));
    for (Clause macro : header.getClauses()) {
      if (String.valueOf(macro.getTag()).startsWith("treat-xrefs-as-")) {
        expand(macro);
      }
    }
    return lost;
  }

  /** By id space: the start of its IRIs. */
  public Map<String, String> idSpaces() {
    return idSpaces;
  }

  /** By property: a literal value of an instance, in words. It was read as an annotation. */
  public Map<IRI, String> literalFacts() {
    return literalFacts;
  }

  /** Returns the file with the [Typedef] for an id, or else this one. */
  private OboTranslator definer(String id) {
    return obodoc.getTypedefFrame(id) != null || obodoc.getTermFrame(id) != null
        ? this
        : closure.stream()
            .filter(other -> other.obodoc.getTypedefFrame(id) != null)
            .findFirst()
            .orElse(this);
  }

  @Override
  public IRI oboIdToIRI(String id, boolean isTag) {
    // OWL API's cache confuses a tag or qualifier with the relation of the same name.
    return isTag ? loadOboToIRI(id, true) : super.oboIdToIRI(id, false);
  }

  @Override
  public IRI loadOboToIRI(String id, boolean isTag) {
    int colon = id.indexOf(':');
    String space = colon < 0 ? null : idSpaces.get(id.substring(0, colon));
    if (space != null) {
      return IRI.create(space + id.substring(colon + 1));
    }
    if (colon < 0 && !isTag && !definer(id).equals(this)) {
      return definer(id).oboIdToIRI(id);
    }
    if (id.chars().allMatch(letter -> letter < 128)
        || !translateShorthandIdToExpandedId(id).equals(id)) {
      return super.loadOboToIRI(id, isTag);
    }
    // OWL API turns every letter outside ASCII into '?', which would merge terms.
    String masked =
        NOT_ASCII.matcher(id).replaceAll(letter -> "-U-" + letter.group().codePointAt(0) + "-U-");
    return IRI.create(
        MASKED
            .matcher(super.loadOboToIRI(masked, isTag).toString())
            .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1)))));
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
      if (!annotates) {
        literalFacts.putIfAbsent(
            property, "the " + value + " of " + Ontology.shortName(instance.toStringID()));
      }
      return trGenericClause(instance, "property_value", clause);
    }
    return trGenericClause(instance, tag, clause);
  }

  private OWLNamedIndividual individual(String id) {
    return fac.getOWLNamedIndividual(oboIdToIRI(id));
  }

  private void expand(Clause macro) {
    String kind = requireNonNull(macro.getTag()).substring("treat-xrefs-as-".length());
    List<String> words = List.of(macro.getValue().toString().split(" +", -1));
    for (Frame term :
        Stream.concat(obodoc.getTermFrames().stream(), obodoc.getTypedefFrames().stream())
            .toList()) {
      String id = requireNonNull(term.getId());
      for (Xref xref : term.getTagValues("xref", Xref.class)) {
        String other = xref.getIdref();
        if (other.startsWith(words.get(0) + ":")) {
          OWLAxiom axiom =
              id.startsWith(OboLines.INSTANCE) || other.contains(" ")
                  ? null
                  : term.getType() == Frame.FrameType.TYPEDEF
                      ? expansion(kind, trObjectProp(id), trObjectProp(other))
                      : expansion(kind, words, trClass(id), other);
          if (axiom == null) {
            lost.add("treat-xrefs-as-" + kind + " for the xref " + other);
          } else {
            add(axiom);
          }
        }
      }
    }
  }

  private @Nullable OWLAxiom expansion(
      String kind, List<String> words, OWLClass term, String xref) {
    OWLClass other = trClass(xref);
    return switch (kind + "/" + words.size()) {
      case "equivalent/1" -> fac.getOWLEquivalentClassesAxiom(term, other);
      case "is_a/1" -> fac.getOWLSubClassOfAxiom(term, other);
      case "has-subclass/1" -> fac.getOWLSubClassOfAxiom(other, term);
      case "relationship/2" ->
          fac.getOWLSubClassOfAxiom(term, trRel(words.get(1), xref, List.of()));
      case "genus-differentia/3" -> definition(term, other, words);
      case "reverse-genus-differentia/3" -> definition(other, term, words);
      default -> null;
    };
  }

  private @Nullable OWLAxiom expansion(
      String kind, OWLObjectProperty relation, OWLObjectProperty other) {
    // An xref is also the full id of a relation.
    return relation.equals(other)
        ? fac.getOWLDeclarationAxiom(relation)
        : switch (kind) {
          case "equivalent" -> fac.getOWLEquivalentObjectPropertiesAxiom(relation, other);
          case "is_a" -> fac.getOWLSubObjectPropertyOfAxiom(relation, other);
          case "has-subclass" -> fac.getOWLSubObjectPropertyOfAxiom(other, relation);
          default -> null;
        };
  }

  private OWLAxiom definition(OWLClass defined, OWLClass genus, List<String> words) {
    return fac.getOWLEquivalentClassesAxiom(
        defined,
        fac.getOWLObjectIntersectionOf(genus, trRel(words.get(1), words.get(2), List.of())));
  }
}
