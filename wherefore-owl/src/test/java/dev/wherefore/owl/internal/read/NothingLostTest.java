package dev.wherefore.owl.internal.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.write.WholeDocument;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.semanticweb.owlapi.model.OWLOntology;

/** What a file holds is used, reported as left out, or refused. A ~ stands for a line break. */
class NothingLostTest {
  private static final String PREFIXES =
      "Prefix(:=<urn:t#>) Prefix(owl:=<" + Terms.OWL + ">) Prefix(xsd:=<" + Terms.XSD + ">) ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ttl | :p rdfs:domain :B . :A rdfs:subClassOf [owl:onProperty :p; owl:someValuesFrom :C] . | ObjectPropertyDomain(:p :B) SubClassOf(:A ObjectSomeValuesFrom(:p :C))
          ttl | :p rdfs:subPropertyOf :q . :q owl:equivalentProperty :r . :a :p :b . | SubObjectPropertyOf(:p :q) EquivalentObjectProperties(:q :r) ObjectPropertyAssertion(:p :a :b)
          ttl | :a :p "x" . :p a owl:FunctionalProperty; rdfs:domain :B . | DataPropertyAssertion(:p :a "x") FunctionalDataProperty(:p) DataPropertyDomain(:p :B)
          ttl | :p rdfs:subPropertyOf :q . :q rdfs:range xsd:int . | SubDataPropertyOf(:p :q) DataPropertyRange(:q xsd:int)
          ttl | :p rdfs:subPropertyOf rdfs:label; rdfs:domain :B . :a :p "x"; :note :b . | ``
          ttl | :p a owl:AnnotationProperty, owl:ObjectProperty; rdfs:range :B . | ObjectPropertyRange(:p :B)
          ttl | :p a owl:DatatypeProperty; rdfs:range :own . | DataPropertyRange(:p :own)
          ttl | [] owl:inverseOf :p, :q . | EquivalentObjectProperties(:p :q)
          ttl | [] owl:inverseOf [owl:inverseOf :q], :p . | EquivalentObjectProperties(:p ObjectInverseOf(:q))
          ttl | :A owl:equivalentClass :B . | EquivalentClasses(:A :B)
          ttl | :A a owl:Restriction; owl:onProperty :p; owl:someValuesFrom :B . | EquivalentClasses(:A ObjectSomeValuesFrom(:p :B))
          ttl | :A owl:unionOf _:l . :B owl:intersectionOf _:l . _:l rdf:first :C; rdf:rest (:D) . | EquivalentClasses(:A ObjectUnionOf(:C :D)) EquivalentClasses(:B ObjectIntersectionOf(:C :D))
          ttl | [] a owl:AllDisjointClasses; owl:members (:A) . | ``
          ttl | :T a rdfs:Datatype; owl:oneOf (1) . | DatatypeDefinition(:T DataOneOf("1"^^xsd:integer))
          ttl | :T a rdfs:Datatype; owl:unionOf (xsd:int xsd:string) . | DatatypeDefinition(:T DataUnionOf(xsd:int xsd:string))
          ttl | :T a rdfs:Datatype; owl:onDatatype xsd:int; owl:withRestrictions ([xsd:minInclusive 1]) . | DatatypeDefinition(:T DatatypeRestriction(xsd:int xsd:minInclusive "1"^^xsd:integer))
          ttl | :p rdfs:domain :A . [] a owl:NegativePropertyAssertion; owl:sourceIndividual :a; owl:assertionProperty :p; owl:targetValue "x" . | DataPropertyDomain(:p :A) NegativeDataPropertyAssertion(:p :a "x")
          ttl | :p a owl:ObjectProperty, owl:DatatypeProperty; rdfs:domain :A . | ObjectPropertyDomain(:p :A) DataPropertyDomain(:p :A)
          omn | Class: B Class: C Class: A SubClassOf: B DisjointUnionOf: B, C SubClassOf: Annotations: rdfs:label "x" C Annotations: rdfs:label "y" | SubClassOf(:A :B) SubClassOf(:A :C) DisjointUnion(:A :B :C)
          omn | ObjectProperty: r Class: B Class: A SubClassOf: r some not B and B,(r only not B),r min 2 not(B or A),B | SubClassOf(:A ObjectIntersectionOf(:B ObjectSomeValuesFrom(:r ObjectComplementOf(:B)))) SubClassOf(:A ObjectAllValuesFrom(:r ObjectComplementOf(:B))) SubClassOf(:A ObjectMinCardinality(2 :r ObjectComplementOf(ObjectUnionOf(:A :B)))) SubClassOf(:A :B)
          omn | ObjectProperty: r DataProperty: d Class: B Class: A SubClassOf: not r some inverse r only B or B, r some d value "x"@en, r some r max 1~Annotations: rdfs:label "a" SubClassOf: d some not xsd:int | SubClassOf(:A ObjectUnionOf(:B ObjectComplementOf(ObjectSomeValuesFrom(:r ObjectAllValuesFrom(ObjectInverseOf(:r) :B))))) SubClassOf(:A ObjectSomeValuesFrom(:r DataHasValue(:d "x"@en))) SubClassOf(:A ObjectSomeValuesFrom(:r ObjectMaxCardinality(1 :r))) SubClassOf(:A DataSomeValuesFrom(:d DataComplementOf(xsd:int)))
          omn | ObjectProperty: p Individual: b Individual: a Facts: not inverse (p) b | NegativeObjectPropertyAssertion(ObjectInverseOf(:p) :a :b)
          omn | Class: B Class: A SubClassOf: :B, <urn:t#B> | SubClassOf(:A :B)
          omn | DataProperty: d Range: xsd:string[length 3] | DataPropertyRange(:d DatatypeRestriction(xsd:string xsd:length "3"^^xsd:integer))
          omn | DataProperty: d Range: xsd:int or (xsd:byte and xsd:long) | DataPropertyRange(:d DataUnionOf(xsd:int DataIntersectionOf(xsd:byte xsd:long)))
          json | 'nodes': [{'id': ':A', 'lbl': 'a', 'meta': {'x': [1]}}], 'edges': [{'sub': ':A', 'pred': 'is_a', 'obj': 'X:1'}, {'sub': ':A', 'pred': ':r', 'obj': ':B'}] | SubClassOf(:A <http://purl.obolibrary.org/obo/X_1>) SubClassOf(:A ObjectSomeValuesFrom(:r :B))
          json | 'edges': [{'sub': ':a', 'pred': ':r', 'obj': ':b'}, {'sub': ':a', 'pred': 'type', 'obj': ':A'}, {'sub': ':r', 'pred': 'inverseOf', 'obj': ':s'}, {'sub': ':r', 'pred': 'subPropertyOf', 'obj': ':t'}] | ObjectPropertyAssertion(:r :a :b) ClassAssertion(:A :a) InverseObjectProperties(:r :s) SubObjectPropertyOf(:r :t)
          json | 'nodes': [{'id': ':r', 'propertyType': 'ANNOTATION'}, {'id': ':t', 'propertyType': 'ANNOTATION'}], 'edges': [{'sub': ':r', 'pred': 'subPropertyOf', 'obj': ':t'}, {'sub': ':r', 'pred': 'inverseOf', 'obj': ':s'}], 'domainRangeAxioms': [{'predicateId': ':t', 'domainClassIds': [':A']}] | SubObjectPropertyOf(:r :t) InverseObjectProperties(:r :s) ObjectPropertyDomain(:t :A)
          json | 'logicalDefinitionAxioms': [{'definedClassId': ':A', 'genusIds': [':B'], 'restrictions': [{'propertyId': ':r', 'fillerId': ':C'}]}], 'equivalentNodesSets': [{'nodeIds': [':C', ':D']}] | EquivalentClasses(:A ObjectIntersectionOf(:B ObjectSomeValuesFrom(:r :C))) EquivalentClasses(:C :D)
          json | 'domainRangeAxioms': [{'predicateId': ':r', 'domainClassIds': [':A'], 'rangeClassIds': [':B'], 'allValuesFromEdges': [{'sub': ':C', 'pred': ':r', 'obj': ':D'}]}], 'propertyChainAxioms': [{'predicateId': ':r', 'chainPredicateIds': [':s', ':r']}] | ObjectPropertyDomain(:r :A) ObjectPropertyRange(:r :B) SubClassOf(:C ObjectAllValuesFrom(:r :D)) SubObjectPropertyOf(ObjectPropertyChain(:s :r) :r)
          json | 'nodes': [{'id': ':n', 'type': 'PROPERTY', 'propertyType': 'ANNOTATION'}], 'edges': [{'sub': ':A', 'pred': ':n', 'obj': ':B'}] | ``
          rdf | <owl:Class rdf:ID="A"><rdfs:subClassOf rdf:parseType="Resource"><owl:onProperty rdf:resource="#r"/><owl:hasValue><owl:Thing about="#i"/></owl:hasValue></rdfs:subClassOf></owl:Class> | SubClassOf(:A ObjectHasValue(:r :i)) ClassAssertion(owl:Thing :i)
          rdf | <owl:DatatypeProperty rdf:ID="d"/><A rdf:ID="a"><d xml:lang="EN">a&amp;<![CDATA[<b>]]>&#xe9;<!-- c --> </d></A> | ClassAssertion(:A :a) DataPropertyAssertion(:d :a "a&<b>é "@en)
          ttl | [] a owl:Axiom; owl:annotatedSource :A; owl:annotatedProperty rdfs:subClassOf; owl:annotatedTarget :B; rdfs:comment "c" . | SubClassOf(:A :B)
          ttl | :A owl:hasKey ([owl:inverseOf :p]) . | HasKey(:A (ObjectInverseOf(:p)) ())
          ttl | :a a owl:Nothing . | ClassAssertion(owl:Nothing :a)
          obo | logical-definition-view-relation: T:v~[Term]~id: T:A~intersection_of: T:B~intersection_of: T:C | EquivalentClasses(:A ObjectSomeValuesFrom(:v ObjectIntersectionOf(:B :C)))
          obo | [Term]~id: T:A~relationship: T:r T:B {cardinality="2"} ! two~relationship: T:r T:C {all_only="true", source="a!}"} | SubClassOf(:A ObjectExactCardinality(2 :r :B)) SubClassOf(:A ObjectAllValuesFrom(:r :C))
          obo | treat-xrefs-as-is_a: T~[Typedef]~id: T:r~xref: T:s | SubObjectPropertyOf(:r :s)
          obo | [Term]~id: T:A~formula: H2O~name: water~is_obsolete: false | ``
          obo | [Instance]~id: T:i~instance_of: T:A~relationship: T:r T:j~property_value: T:s T:j~[Term]~id: T:A~is_a: T:B | ClassAssertion(:A :i) ObjectPropertyAssertion(:r :i :j) ObjectPropertyAssertion(:s :i :j) SubClassOf(:A :B)
          obo | [Term]~id: T:A_1~is_a : T:B\t! a tab | SubClassOf(:A_1 :B)
          obo | [Term]~id: X:é~is_a: X:è | SubClassOf(<http://purl.obolibrary.org/obo/X_é> <http://purl.obolibrary.org/obo/X_è>)
          obo | treat-xrefs-as-is_a: T~[Term]~id: T:A~xref: T:B~xref: U:C | SubClassOf(:A :B)
          obo | [Term]~id: T:A~is_a: T:B {gci_relation="T:r", gci_filler="T:C"} | SubClassOf(ObjectIntersectionOf(:A ObjectSomeValuesFrom(:r :C)) :B)
          obo | owl-axioms: Ontology(SubClassOf(<urn:t#A> <urn:t#B>)) | SubClassOf(:A :B)
          obo | [Term]~id: T:A~def: "was! \\~is_a: T:C" []~comment: x\\~y\\~is_a: T:D~is_a: T:B | SubClassOf(:A :B)
          obo | [Term]~id: T:\\~A~relation\\~ship: T:r \\~  T:B~is_a: T:C | SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:A :C)
          obo | [Term]~id: T:A~comment: C:\\\\~is_a: T:B ! b\\~is_a: T:C~! c\\~is_a: T:D | SubClassOf(:A :B) SubClassOf(:A :C) SubClassOf(:A :D)
          owx | <EquivalentClasses><Class IRI="#A"/><ObjectIntersectionOf/></EquivalentClasses><ClassAssertion><NamedIndividual IRI="#a"/><Class abbreviatedIRI="owl:Thing"/></ClassAssertion> | EquivalentClasses(:A ObjectIntersectionOf(owl:Thing)) ClassAssertion(owl:Thing :a)
          owx | <DifferentIndividuals><NamedIndividual IRI="#a"/></DifferentIndividuals><DisjointObjectProperties><ObjectProperty IRI="#r"/></DisjointObjectProperties><DisjointDataProperties><DataProperty IRI="#d"/></DisjointDataProperties> | DifferentIndividuals(:a) DisjointObjectProperties(:r) DisjointDataProperties(:d)
          owx | <HasKey><Class IRI="#A"/><DataProperty IRI="#d"/><ObjectProperty IRI="#r"/></HasKey><DataPropertyAssertion><DataProperty IRI="#d"/><NamedIndividual IRI="#a"/><Literal xml:lang="de"> "x"~</Literal></DataPropertyAssertion> | HasKey(:A (:r) (:d)) DataPropertyAssertion(:d :a " \\"x\\"~"@de)
          """)
  void uses(String syntax, String text, String axioms) throws IOException {
    assertReads(axioms, write("in", syntax, text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ttl | :a owl:differentFrom :a . | DifferentIndividuals(:a :a)
          ttl | [] a owl:AllDifferent; owl:distinctMembers (:a :b :a) . | DifferentIndividuals(:a :b :a)
          ttl | [] a owl:AllDisjointClasses; owl:members (:A :B :A) . | DisjointClasses(:A :B :A)
          ttl | :U owl:disjointUnionOf (:A :B :A) . | DisjointUnion(:U :A :B :A)
          owx | <DifferentIndividuals><NamedIndividual IRI="#a"/><NamedIndividual IRI="urn:t#a"/></DifferentIndividuals> | DifferentIndividuals(:a :a)
          owx | <DisjointClasses><Class IRI="#A"/><Class IRI="#B"/><Class IRI="#A"/></DisjointClasses> | DisjointClasses(:A :B :A)
          omn | Individual: a DifferentFrom: a | DifferentIndividuals(:a :a)
          omn | Class: A Class: B DisjointClasses: A, B, A | DisjointClasses(:A :B :A)
          omn | Class: A Class: B Class: U DisjointUnionOf: A, B, A Class: V DisjointUnionOf: A, B | DisjointUnion(:U :A :B :A) DisjointUnion(:V :A :B)
          omn | ObjectProperty: r ObjectProperty: s DisjointProperties: r, s, r | DisjointObjectProperties(:r :r :s)
          ttl | :p owl:propertyDisjointWith :p . | DisjointObjectProperties(:p :p)
          ttl | [] a owl:AllDisjointProperties; owl:members ([owl:inverseOf :p] :q [owl:inverseOf :p]) . | DisjointObjectProperties(:q ObjectInverseOf(:p) ObjectInverseOf(:p))
          obo | [Term]~id: T:A~disjoint_from: T:A | DisjointClasses(:A :A)
          obo | owl-axioms: Prefix(:=<urn:t#>) Ontology(DifferentIndividuals(:a :b :a)) | DifferentIndividuals(:a :b :a)
          ofn | Prefix(:=<urn:t#>) Ontology(DisjointClasses(Annotation(:n "(#") :A :B <urn:t#A>) DisjointClasses(:A :B) DisjointDataProperties(:d :d)) | DisjointClasses(:A :B :A) DisjointClasses(:A :B) DisjointDataProperties(:d :d)
          """)
  void keepsRepeats(String syntax, String text, String axioms) throws IOException {
    assertReads(axioms, write("in", syntax, text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ttl | :A rdfs:subClassOf [owl:onProperty :p; owl:someValuesFrom :B, :C] . | someValuesFrom
          ttl | :A rdfs:subClassOf [owl:onProperty :p; owl:minCardinality 1; owl:maxCardinality 2] . | Cardinality
          ttl | :A rdfs:subClassOf [owl:onProperty :p; owl:maxCardinality 99999999999] . | maxCardinality
          ttl | :A owl:intersectionOf [rdf:first :B] . | A intersectionOf
          ttl | :A owl:unionOf _:l . _:l rdf:first :B; rdf:rest _:l . | A unionOf
          ttl | :A rdfs:subClassOf "B" . | A subClassOf
          ttl | :A rdfs:subclassOf :B . | A subclassOf B
          ttl | :A rdfs:subClass "B" . | A subClass
          ttl | :A rdfs:subClassOf [owl:onProperty :p; owl:minCardinality 1; owl:maxCardinalty "2"] . | maxCardinalty
          ttl | :p owl:transitve "true" . | transitve
          ttl | :a rdf:tpye "A" . | tpye
          ttl | :A rdfs:isA :B . | A isA B
          ttl | [owl:onProperty :p] rdfs:subClassOf :A . | onProperty
          ttl | [] a owl:AllDisjointClasses; owl:member (:A :B) . | member
          rdf | <owl:Class rdf:abuot="#A"/> | abuot
          ttl | :p a owl:TransitivProperty . | TransitivProperty
          ttl | :p a owl:ObjectProperty . :a :p "x" . | a p
          ttl | :p a owl:DatatypeProperty . :a :p :b . | a p b
          ttl | :p rdfs:subPropertyOf rdf:type . | p subPropertyOf type
          ttl | :A <https://www.w3.org/2000/01/rdf-schema#subClassOf> :B . | A subClassOf B
          ttl | :p rdfs:range [owl:onDatatype xsd:int; owl:withRestrictions ([xsd:minInclusive 1; xsd:maxInclusive 5])] . | onDatatype
          ttl | :p rdfs:range [owl:onDatatype xsd:int; owl:withRestrictions ([xsd:minInclusiv 1])] . | onDatatype
          ttl | :p a owl:DatatypeProperty, owl:InverseFunctionalProperty . | p type InverseFunctional
          ttl | :p a owl:AnnotationProperty; rdfs:subPropertyOf :q . :q a owl:ObjectProperty . :a :p :b . | a p b
          ttl | ~~:A rdfs:subClassOf [] . | line 4: A subClassOf []
          ttl | :A rdfs:subClassOf _:x . _:x owl:complementOf _:x . | A subClassOf []
          json | 'edges': [~{'sub': ':A', 'pred': 'isa', 'obj': ':B'}] | line 2: A isa B
          json | 'edges': [{'sub': ':A', 'pred': 'is_a', 'obj': ':B', 'negated': true}] | negated
          rdf | <A rdf:ID="a" d="x"/> | a d "x"
          rdf | <A rdf:ID="a"><rdfs:subClassOf rdf:resorce="#B"/></A> | a subClassOf
          json | 'egdes': [] | egdes
          json | 'logicalDefinitionAxioms': [{'definedClassId': ':A', 'genusIds': [':B'], 'restrictions': [null]}] | restrictions
          json | 'logicalDefinitionAxioms': [{'definedClassId': ':A', 'genusIds': [':B']}] | the definition of A, which lacks an operand
          json | 'logicalDefinitionAxioms': [{'definedClassId': ':A'}] | the definition of A, which lacks an operand
          obo | [Term]~id: T:A~is_a T:B | line 5: is_a T:B
          obo | [Term]~id: T:A~relationsip: T:r T:B | relationsip
          obo | owl-axioms: Ontology(FunctionalDataProperty(<urn:t#d>))~[Instance]~id: T:i~property_value: T:d "1" xsd:int | the T:d of i
          obo | [Term]~id: T:A~is_A: T:B | line 5: is_A
          obo | [Term]~id: T:A~is_a: T:B {gci_relation="T:r"} | gci_relation
          obo | [Term]~id: T:A~relationship: T:r T:B {minCardinality="2", all_only="true"} | all_only
          obo | [Typedef]~id: T:r~union_of: T:s~union_of: T:t | union_of
          obo | [Typedef]~id: T:r~disjoint_over: T:s | disjoint_over
          omn | Class: A Class: B DisjointClasses: A, not B, not B | repeat
          """)
  void reports(String syntax, String text, String mention) throws IOException {
    List<String> gaps = load(write("in", syntax, text)).gaps;
    assertTrue(gaps.toString().contains(mention), gaps::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          owx  | <SubclassOf/> | 2 | did you mean <SubClassOf>
          owx  | <SubClassOf><Class IRI="#A"/><Class IRI="#B"/><Class IRI="#C"/></SubClassOf> | 2 | too many
          owx  | ~<Class IRI="#A"/> | 3 | cannot stand in <Ontology>
          owx  | <Declaration><Class iri="#A"/></Declaration> | 2 | needs exactly one
          owx  | <DataPropertyAssertion><DataProperty IRI="#p"/><NamedIndividual IRI="#a"/><Literal datatype="x"/></DataPropertyAssertion> | 2 | no attribute datatype
          owx  | <Declaration><Class abbreviatedIRI="x:A"/></Declaration> | 2 | prefix is not declared
          owx  | <Annotation><AnnotationProperty IRI="#n"/><Literal>~~</Literal></Annotation>~<SubClassOf><Class IRI="#A"/><ObjectMinCardinality cardinality="99999999999"><ObjectProperty IRI="#r"/></ObjectMinCardinality></SubClassOf> | 5 | below 2^31
          obo  | [Term]~id: T:A~comment: a\\~b~is_a: | 7 | expected an id
          obo  | [Term]~id: T:A~~id: T:B~is_a: T:C | 6 | [Term] missing
          obo  | [Instance]~id: T:i~[Trem]~id: T:A | 5 | [Trem]
          ttl  | :a :p .~:b :p :c . | 2 | expected an object
          omn  | ObjectProperty: r Class: A~SubClassOf: r some | 3 | lacks an operand
          omn  | DataProperty: d Range: xsd:int or xsd:byte and xsd:long | 2 | needs parentheses
          ttl  | ~[] a owl:NegativePropertyAssertion; owl:sourceIndividual :a . | 3 | lacks a part
          ttl  | :a :p :b .~x:a :p :b . | 3 | prefix 'x:'
          rdf  | <A>~~text</A> | 4 | expected an element
          rdf  | <A>~<p><B/><C/></p></A> | 3 | has its value already
          rdf  | <A>~</B> | 3 | must be terminated
          rdf  | ~<A><p>&e;</p></A> | 3 | not declared
          json | 'edges': [~{'sub': ':A', 'pred': 'is_a'}] | 2 | obj
          json | 'edges': [~~{'sub' ':A'}] | 3 | colon
          obo  | [Term]~id: T:A~is_a: T:B T:C | 5 | expected the end of the line
          obo  | [Term]~name: a | 3 | no id
          obo  | owl-axioms: Ontology(SubClassOf(<a:a>)) | 3 | cannot have 1
          krss | (instance a A B) | 1 | expected ')'
          krss | (define-primitive-role r :transitive no) | 1 | t or nil
          """)
  void refuses(String syntax, String text, int line, String cause) throws IOException {
    Path file = write("in", syntax, text);
    String message = assertThrows(InputException.class, () -> load(file)).getMessage();
    assertTrue(message.startsWith(file + ":" + line + ": ") && message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ttl | :A rdfs:prefLabel "a"@en . | A prefLabel
          ttl | :A rdfs:lable "a"; rdf:comment "c"; owl:author "x" . | A lable
          ttl | :A rdfs:seealso :B; owl:versionIri :v . | A seealso B
          ttl | :a a rdfs:Resource . | a type Resource
          ttl | [] a owl:Restriction; owl:onProperty :p; rdfs:comment "left over" . | onProperty
          ttl | [] a owl:Class; owl:unionOf ([owl:someValuesFrom :B] "x") . | someValuesFrom
          ttl | [] a owl:AllDifferent . | AllDifferent
          ttl | rdfs:label owl:equivalentProperty rdfs:comment . | label equivalentProperty
          rdf | <owl:Class rdf:ID="A" label="a"/> | A label
          """)
  void onlyWarnsOfWhatCannotChangeAnAnswer(String syntax, String text, String mention)
      throws IOException {
    Ontology read = load(write("in", syntax, text));
    assertEquals(List.of(), read.gaps);
    assertEquals(List.of(), texts(read));
    assertTrue(read.warnings.toString().contains(mention), read.warnings::toString);
  }

  @Test
  void aGroupWhoseMembersStandUnderAWrongWordIsAGap() throws IOException {
    for (String text :
        List.of(
            "[] a owl:AllDifferent; owl:oneOf (:a :b) .",
            "[] a owl:AllDisjointClasses; owl:unionOf (:A :B) .")) {
      assertEquals(1, load(write("in", "ttl", text)).gaps.size(), text);
    }
  }

  @Test
  void anInstanceOfResourceCountsOnceAnAxiomUsesThatClass() throws IOException {
    Ontology read =
        load(write("in", "ttl", ":a a rdfs:Resource . rdfs:Resource rdfs:subClassOf :A ."));
    assertTrue(texts(read).contains("ClassAssertion(<" + Terms.RDFS + "Resource> <urn:t#a>)"));
  }

  @Test
  void declarationsReachAcrossACycleAndToSiblings() throws IOException {
    write(
        "b",
        "ttl",
        "<urn:b> a owl:Ontology; owl:imports <urn:a> . :p rdfs:subPropertyOf :q . :a :r :b .");
    write("c", "omn", "Ontology: <urn:c> Import: <urn:a> ObjectProperty: r Class: A SubClassOf: B");
    assertReads(
        "SubDataPropertyOf(:p :q) ObjectPropertyAssertion(:r :a :b) SubClassOf(:A :B)",
        write(
            "a",
            "ttl",
            "<urn:a> a owl:Ontology; owl:imports <urn:b>, <urn:c> . :q a owl:DatatypeProperty . :B a owl:Class ."));
  }

  @Test
  void manchesterFilesMayImportEachOther() throws IOException {
    write("b", "omn", "Ontology: <urn:b> Import: <urn:a> Class: B SubClassOf: C");
    assertReads(
        "SubClassOf(:A :B) SubClassOf(:B :C)",
        write("a", "omn", "Ontology: <urn:a> Import: <urn:b> Class: C Class: A SubClassOf: B"));
  }

  @Test
  void oboFilesShareTheirIdSpacesAndRelations() throws IOException {
    write(
        "b",
        "obo",
        "ontology: http://example.org/b.obo~[Typedef]~id: part_of~xref: T:r~is_transitive: true");
    Path main =
        Files.writeString(
            folder.resolve("a.obo"),
            "import: http://example.org/b.obo\n[Term]\nid: T:A\nrelationship: part_of T:B\n");
    assertReads("TransitiveObjectProperty(:r) SubClassOf(:A ObjectSomeValuesFrom(:r :B))", main);
  }

  @Test
  void aRuleMayHaveAName() throws IOException {
    Ontology ontology =
        load(
            write(
                "in",
                "ttl",
                "@prefix s: <http://www.w3.org/2003/11/swrl#> . :x a s:Variable . :rule a s:Imp; s:body ([a s:ClassAtom; s:classPredicate :A; s:argument1 :x]); s:head ([a s:ClassAtom; s:classPredicate :B; s:argument1 :x]) ."));
    assertEquals(List.of(), ontology.gaps);
    assertEquals(1, ontology.axioms.size());
  }

  @Test
  void warnsOfANameThatIsReadAsTwoProperties() throws IOException {
    Ontology read =
        load(
            write(
                "in",
                "ttl",
                ":p a owl:ObjectProperty . :A rdfs:subClassOf [owl:onProperty :p; owl:someValuesFrom xsd:int] ."));
    assertTrue(read.warnings.toString().contains("two properties: p"), read.warnings::toString);
  }

  @Test
  void idSpacesArePrefixes() throws IOException {
    Ontology read = load(write("in", "obo", "[Term]~id: T:1"));
    assertEquals("urn:t#", read.prefixes.get("T:"));
    assertEquals("T:1", read.nameOf(read.terms.name("urn:t#1")));
  }

  @Test
  void marksInsideALiteralStay() throws IOException {
    Path file =
        write(
            "in", "ofn", "\ufeffOntology(DataPropertyAssertion(<a:p> <a:a> \"x\ufeffy\032\"))\032");
    assertTrue(texts(load(file)).get(0).contains("x\ufeffy\032"));
  }

  private void assertReads(String axioms, Path file) throws IOException {
    Ontology read = load(file);
    assertEquals(List.of(), read.gaps);
    // With the same terms, equal axioms are the same nodes.
    Ontology expected =
        new OntologyLoader(read.terms, false, false)
            .load(write("expected", "ofn", PREFIXES + "Ontology(" + axioms + ")"));
    assertEquals(texts(expected), texts(read));
    // What would be written has the same logic.
    OntologyLoader again = new OntologyLoader(read.terms, false, false);
    Ontology source = again.load(file);
    OWLOntology copy = new LeanManager().newOntology();
    for (String name : source.files.keySet()) {
      WholeDocument whole = again.originals().document(name);
      whole.copyAxioms(Set.of(), copy);
      assertTrue(name.endsWith(".json") || whole.unwritable.isEmpty(), whole.unwritable::toString);
    }
    assertEquals(texts(expected), texts(new OntologyLoader(read.terms, false, false).load(copy)));
  }

  private Path write(String name, String syntax, String text) throws IOException {
    String whole =
        switch (syntax) {
          case "ttl" ->
              "@prefix : <urn:t#> . @prefix owl: <%s> . @prefix rdf: <%s> . @prefix rdfs: <%s> . @prefix xsd: <%s> .~"
                      .formatted(Terms.OWL, Terms.RDF, Terms.RDFS, Terms.XSD)
                  + text;
          case "obo" -> "format-version: 1.4~idspace: T urn:t#~" + text;
          case "owx" ->
              "<Ontology xmlns='" + Terms.OWL + "' xml:base='urn:t'>~" + text + "</Ontology>";
          case "rdf" ->
              "<rdf:RDF xmlns='urn:t#' xml:base='urn:t' xmlns:rdf='%s' xmlns:rdfs='%s' xmlns:owl='%s'>~%s</rdf:RDF>"
                  .formatted(Terms.RDF, Terms.RDFS, Terms.OWL, text);
          case "json" ->
              ("{'graphs': [{" + text + "}]}")
                  .replace(" ':", " 'urn:t#")
                  .replace("[':", "['urn:t#")
                  .replace('\'', '"');
          case "omn" -> "Prefix: : <urn:t#>~" + text;
          default -> text;
        };
    return Files.writeString(folder.resolve(name + "." + syntax), whole.replace('~', '\n'));
  }

  private static Ontology load(Path file) throws IOException {
    return new OntologyLoader(false, false).load(file);
  }

  private static List<String> texts(Ontology ontology) {
    return ontology.axioms.keySet().stream().map(Node::toString).sorted().toList();
  }
}
