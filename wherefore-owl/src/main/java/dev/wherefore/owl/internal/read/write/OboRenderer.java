package dev.wherefore.owl.internal.read.write;

import static java.util.Objects.requireNonNull;

import dev.wherefore.owl.internal.read.LeanManager;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obolibrary.obo2owl.OWLAPIOwl2Obo;
import org.obolibrary.obo2owl.OwlStringTools;
import org.obolibrary.oboformat.model.Clause;
import org.obolibrary.oboformat.model.Frame;
import org.obolibrary.oboformat.model.FrameMergeException;
import org.obolibrary.oboformat.model.OBODoc;
import org.obolibrary.oboformat.writer.OBOFormatWriter;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDeclarationAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLPrimitive;
import org.semanticweb.owlapi.util.OWLObjectTransformer;

/**
 * Writes OBO through OWL API, which on its own cuts every IRI down to an id under OBO's base. What
 * stanzas cannot say goes to the header's {@code owl-axioms}, in functional syntax.
 */
final class OboRenderer {
  static final String OBO_IN_OWL = "http://www.geneontology.org/formats/oboInOwl#";
  private static final String OBO = "http://purl.obolibrary.org/obo/";
  private static final Pattern OBO_ID = Pattern.compile("[A-Za-z]\\w*_\\d+|[A-Za-z]+_[A-Za-z\\d]+");
  private static final String ALIAS = "WhereforeAlias";
  private static final Pattern ALIASED =
      Pattern.compile("(" + Pattern.quote(OBO) + ")?" + ALIAS + "\\\\?[:_](\\d{9})");

  /** A stanza may have only one name, comment and def. */
  private static final Set<String> SINGLE =
      Set.of(
          "http://www.w3.org/2000/01/rdf-schema#label",
          "http://www.w3.org/2000/01/rdf-schema#comment",
          OBO + "IAO_0000115");

  private final OWLOntology ontology;
  private final Map<String, String> idSpaces = new TreeMap<>();
  private final String ownSpace;

  /** The IRIs that OWL API must not see. Each goes by its index while it is translated. */
  private final List<IRI> foreign = new ArrayList<>();

  /** Takes prefixes, with their colons, to be written as id spaces. */
  OboRenderer(OWLOntology ontology, Map<String, String> prefixes) {
    this.ontology = ontology;
    prefixes.forEach(
        (name, start) -> {
          if (name.length() > 1 && !Ontology.STANDARD_PREFIXES.containsKey(name)) {
            idSpaces.put(name.substring(0, name.length() - 1), start);
          }
        });
    ownSpace = OBO + OWLAPIOwl2Obo.getOntologyId(ontology) + "#";
  }

  /** Returns the text, with these axioms in the header. */
  String render(Collection<OWLAxiom> beyondStanzas) throws IOException {
    Set<OWLAxiom> inHeader = new TreeSet<>(beyondStanzas);
    OWLOntology part = CheckedRendering.headerOf(ontology);
    inHeader.addAll(unfitForStanzas());
    Set<OWLAxiom> taken = new HashSet<>(inHeader);
    part.addAxioms(ontology.axioms().filter(axiom -> !taken.contains(axiom)));
    alias(part);
    OWLAPIOwl2Obo translator = new OWLAPIOwl2Obo(part.getOWLOntologyManager());
    // They show as lost, and so come back under their real IRIs.
    translator.setDiscardUntranslatable(true);
    translator.setMuteUntranslatableAxioms(true);
    OBODoc document = translator.convert(part);
    addBareStanzas(part, translator, document);
    Frame header = requireNonNull(document.getHeaderFrame());
    if (ontology.isAnonymous()) {
      header.getClauses().removeIf(clause -> "ontology".equals(clause.getTag()));
    }
    idSpaces.forEach(
        (name, start) -> {
          Clause line = new Clause("idspace", name);
          line.addValue(start);
          header.addClause(line);
        });
    if (!inHeader.isEmpty()) {
      header.addClause(new Clause("owl-axioms", OwlStringTools.translate(inHeader)));
    }
    StringWriter text = new StringWriter();
    OBOFormatWriter writer = new OBOFormatWriter();
    writer.setCheckStructure(false);
    writer.write(document, text);
    String written =
        ALIASED
            .matcher(withFormatVersion(text.toString()).replace("\t", "\\t"))
            .replaceAll(
                alias -> {
                  String iri = foreign.get(Integer.parseInt(alias.group(2))).toString();
                  return Matcher.quoteReplacement(alias.group(1) != null ? iri : id(iri));
                });
    // A line may have been written once with an id and once with its alias.
    return Stream.of(written.split("\n\n", -1))
        .map(
            stanza ->
                stanza
                    .lines()
                    .distinct()
                    .map(OboRenderer::escaped)
                    .collect(Collectors.joining("\n")))
        .collect(Collectors.joining("\n\n"));
  }

  /** OWL API leaves bare an exclamation mark in the header's axioms, where it starts a comment. */
  private static String escaped(String line) {
    return line.startsWith("owl-axioms:") ? line.replace("!", "\\!") : line;
  }

  /** OWL API always writes 1.2. */
  private String withFormatVersion(String text) {
    return ontology
        .annotations(LeanManager.DATA.getOWLAnnotationProperty(OBO_IN_OWL + "hasOBOFormatVersion"))
        .flatMap(note -> note.getValue().asLiteral().stream())
        .findFirst()
        .map(
            version ->
                "format-version: " + version.getLiteral() + text.substring(text.indexOf('\n')))
        .orElse(text);
  }

  /** The translator gives no stanza to a name that is only declared. */
  private static void addBareStanzas(OWLOntology part, OWLAPIOwl2Obo translator, OBODoc document)
      throws IOException {
    for (OWLDeclarationAxiom axiom : part.axioms(AxiomType.DECLARATION).toList()) {
      OWLEntity entity = axiom.getEntity();
      String id = translator.getIdentifier(entity);
      boolean isTerm = entity.isOWLClass();
      if ((isTerm || entity.isOWLObjectProperty())
          && !entity.isBuiltIn()
          && part.referencingAxioms(entity).count() == 1
          && part.annotationAssertionAxioms(entity.getIRI()).findAny().isEmpty()
          && (isTerm ? document.getTermFrame(id) : document.getTypedefFrame(id)) == null) {
        Frame stanza = new Frame(isTerm ? Frame.FrameType.TERM : Frame.FrameType.TYPEDEF);
        stanza.setId(id);
        stanza.addClause(new Clause("id", id));
        try {
          document.addFrame(stanza);
        } catch (FrameMergeException clash) {
          throw new IOException(clash);
        }
      }
    }
  }

  private List<OWLAxiom> unfitForStanzas() {
    List<OWLAxiom> unfit = new ArrayList<>();
    Map<List<OWLObject>, OWLAxiom> singles = new HashMap<>();
    for (OWLAnnotationAssertionAxiom note :
        ontology.axioms(AxiomType.ANNOTATION_ASSERTION).toList()) {
      if (!SINGLE.contains(note.getProperty().getIRI().toString())) {
        continue;
      }
      if (note.getValue() instanceof OWLLiteral text && text.getDatatype().isString()) {
        singles.merge(
            List.of(note.getProperty(), note.getSubject()),
            note,
            (one, other) -> {
              boolean keepsOne = one.compareTo(other) < 0;
              unfit.add(keepsOne ? other : one);
              return keepsOne ? one : other;
            });
      } else {
        unfit.add(note);
      }
    }
    // OBO has no blank nodes, data ranges, inverses or rules, and OWL API fails on some of them.
    Stream.<OWLPrimitive>concat(
            ontology.anonymousIndividuals(), ontology.dataPropertiesInSignature())
        .flatMap(ontology::referencingAxioms)
        .forEach(unfit::add);
    ontology
        .logicalAxioms()
        .filter(
            axiom ->
                axiom.isOfType(AxiomType.SWRL_RULE, AxiomType.DATATYPE_DEFINITION)
                    || axiom.toString().contains("ObjectInverseOf("))
        .forEach(unfit::add);
    return unfit;
  }

  private void alias(OWLOntology part) {
    Map<IRI, IRI> aliases = new HashMap<>();
    foreign.clear();
    Set<IRI> names = new TreeSet<>();
    ontology.signature().forEach(entity -> names.add(entity.getIRI()));
    ontology
        .axioms(AxiomType.ANNOTATION_ASSERTION)
        .forEach(note -> note.getValue().asIRI().ifPresent(names::add));
    for (IRI iri : names) {
      if (!hasOboId(iri)) {
        String number = Integer.toString(1_000_000_000 + foreign.size()).substring(1);
        aliases.put(iri, IRI.create(OBO + ALIAS + "_" + number));
        foreign.add(iri);
      }
    }
    if (!aliases.isEmpty()) {
      part.applyChanges(
          new OWLObjectTransformer<>(
                  unused -> true,
                  iri -> aliases.getOrDefault(iri, iri),
                  LeanManager.DATA,
                  IRI.class)
              .change(part));
    }
  }

  private boolean hasOboId(IRI iri) {
    String text = iri.toString();
    return iri.isReservedVocabulary()
        || text.startsWith(OBO_IN_OWL)
        || text.startsWith(ownSpace)
        || (text.startsWith(OBO)
            && id(text).equals(text)
            && (OBO_ID.matcher(text.substring(OBO.length())).matches() || text.contains("_#")));
  }

  private String id(String iri) {
    return idSpaces.entrySet().stream()
        .filter(space -> iri.startsWith(space.getValue()) && !iri.equals(space.getValue()))
        .map(space -> space.getKey() + ":" + iri.substring(space.getValue().length()))
        .findFirst()
        .orElse(iri);
  }
}
