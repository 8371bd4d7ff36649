package dev.wherefore.owl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers worked out from the standards, where HermiT by itself is not to be trusted. */
class HermitFaultsTest {
  private static final String INCONSISTENT = "owl:Thing SubClassOf owl:Nothing";

  /** Writes a restriction as {@code <<type facet value>>}, and a whole number as {@code #5}. */
  private static String spelt(String axioms) {
    return axioms
        .replaceAll("<<(.*?)>>", "DatatypeRestriction($1)")
        .replaceAll("#(-?\\d+)", "\"$1\"^^xsd:integer");
  }

  private static void check(String axioms, String question, String expected) throws IOException {
    for (boolean hermit : new boolean[] {false, true}) {
      assertEquals(
          expected,
          Ontologies.answer(Ontologies.load(spelt(axioms), hermit), question),
          hermit ? "hermit" : "auto");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      <<xsd:string xsd:pattern "\\\\d{5}">>            ; "90210"      ; true
      <<xsd:string xsd:pattern "\\\\d{2}">>            ; "dd"         ; false
      <<xsd:string xsd:pattern "\\\\w+@\\\\w+">>       ; "someone"    ; false
      <<xsd:string xsd:pattern "R&D#~<1-5>">>          ; "R&D#~<1-5>" ; true
      <<xsd:string xsd:pattern "[0-9-[13579]]+">>      ; "2048"       ; true
      <<xsd:string xsd:pattern "^a$">>                 ; "a"          ; false
      <<xsd:string xsd:pattern "[😀-🙏].">>            ; "😎🚲"       ; true
      <<xsd:string xsd:length #2>>                     ; "😎🚲"       ; true
      <<xsd:string xsd:maxLength #2147483647>>         ; "a"          ; true
      <<xsd:anyURI xsd:pattern "urn:\\\\d">>           ; "urn:1"^^xsd:anyURI ; true
      <<rdf:PlainLiteral rdf:langRange "EN">>          ; "a"@en-GB    ; true
      <<rdf:PlainLiteral rdf:langRange "en">>          ; "a"@enm      ; false
      <<rdf:PlainLiteral rdf:langRange "*">>           ; "a"          ; false
      <<rdf:PlainLiteral xsd:length #1>>               ; "😎"@fr      ; true
      <<xsd:base64Binary xsd:maxLength #1>>            ; "QQ=="^^xsd:base64Binary ; true
      xsd:hexBinary                                    ; "QQ=="^^xsd:base64Binary ; false
      xsd:NCName                                       ; "a:b"        ; false
      xsd:Name                                         ; "ª"^^xsd:string ; false
      <<xsd:integer xsd:maxInclusive "4294967296.5"^^xsd:decimal>> ; #7 ; true
      DataOneOf("8589934592/2"^^owl:rational)          ; #4294967296  ; true
      <<xsd:double xsd:minInclusive "0"^^xsd:double>>  ; "-0"^^xsd:double  ; true
      <<xsd:double xsd:minInclusive "0"^^xsd:double>>  ; "NaN"^^xsd:double ; false
      DataOneOf("0"^^xsd:float)                        ; "-0"^^xsd:float   ; false
      <<xsd:dateTime xsd:minExclusive "2001-01-01T00:00:00Z"^^xsd:dateTime>> ; "2001-01-01T00:00:00.000001Z"^^xsd:dateTime ; true
      <<xsd:dateTime xsd:minInclusive "2001-01-01T00:00:00Z"^^xsd:dateTime>> ; "2001-01-01T14:00:00"^^xsd:dateTime ; false
      DataOneOf("2001-01-01T00:00:00.0001Z"^^xsd:dateTime) ; "2001-01-01T00:00:00.0002Z"^^xsd:dateTime ; false
      DataOneOf("2001-01-01T24:00:00Z"^^xsd:dateTime)      ; "2001-01-02T00:00:00Z"^^xsd:dateTime ; true
      DataComplementOf(DataIntersectionOf(rdfs:Literal DataUnionOf(xsd:byte xsd:token))) ; #300 ; true
      """)
  void aValueIsInARangeOrNot(String range, String value, boolean inside) throws IOException {
    check(
        "DataPropertyRange(:d " + range + ") DataPropertyAssertion(:d :i " + value + ")",
        INCONSISTENT,
        inside ? "COMPLETE []" : "COMPLETE [2]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      <<xsd:string xsd:pattern "[a-c-[b]]{1,2}|😎">> ; 7
      DataIntersectionOf(<<xsd:string xsd:pattern "(ab)*">> <<xsd:string xsd:maxLength #5>>) ; 3
      <<xsd:base64Binary xsd:length #0>> ; 1
      <<xsd:float xsd:minInclusive "0"^^xsd:float xsd:maxInclusive "1e-45"^^xsd:float>> ; 3
      <<owl:real xsd:minInclusive "1/3"^^owl:rational xsd:maxInclusive "2/6"^^owl:rational>> ; 1
      DataUnionOf(xsd:boolean DataOneOf(#1 "1.0"^^xsd:decimal "1"^^xsd:double)) ; 4
      DataIntersectionOf(xsd:nonNegativeInteger DataComplementOf(<<xsd:decimal xsd:minExclusive "2.5"^^xsd:decimal>>)) ; 3
      """)
  void aRangeHasSoManyValues(String range, int size) throws IOException {
    String axiom = "SubClassOf(:A DataMinCardinality(%d :d %s))";
    check(axiom.formatted(size, range), "A SubClassOf owl:Nothing", "COMPLETE []");
    check(axiom.formatted(size + 1, range), "A SubClassOf owl:Nothing", "COMPLETE [1]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      "2001-01-01T00:00:00.0001Z"^^xsd:dateTime ; "2001-01-01T00:00:00.0002Z"^^xsd:dateTime ; false
      "2001-01-01T00:00:00Z"^^xsd:dateTime ; "2001-01-01T01:00:00+01:00"^^xsd:dateTime ; false
      "2001-01-01T24:00:00"^^xsd:dateTime  ; "2001-01-02T00:00:00"^^xsd:dateTime       ; true
      "41"^^xsd:hexBinary                  ; "QQ=="^^xsd:base64Binary                  ; false
      "4294967296/1"^^owl:rational         ; #0                                        ; false
      "a"@en-GB                            ; "a"@en-gb                                 ; true
      "NaN"^^xsd:float                     ; "NaN"^^xsd:float                          ; true
      """)
  void valuesAreEqualOrNot(String one, String other, boolean equal) throws IOException {
    String facts = "DataPropertyAssertion(:d :i %s) DataPropertyAssertion(:d :%s %s)";
    check(
        "FunctionalDataProperty(:d) SubDataPropertyOf(:e :d)"
            + facts.replaceFirst(":d", ":e").formatted(one, "i", other),
        INCONSISTENT,
        equal ? "COMPLETE []" : "COMPLETE [4]");
    check(
        "HasKey(owl:Thing () (:d)) DifferentIndividuals(:i :k)" + facts.formatted(one, "k", other),
        INCONSISTENT,
        equal ? "COMPLETE [4]" : "COMPLETE []");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      # Compound data ranges
      ClassAssertion(DataMaxCardinality(1 :d DataUnionOf(xsd:boolean xsd:byte)) :i) DataPropertyAssertion(:d :i #1) DataPropertyAssertion(:d :i #2) ; owl:Thing SubClassOf owl:Nothing ; COMPLETE [3]
      ClassAssertion(DataMaxCardinality(1 :d DataIntersectionOf(xsd:integer xsd:byte)) :i) DataPropertyAssertion(:d :i #300) DataPropertyAssertion(:d :i #400) ; owl:Thing SubClassOf owl:Nothing ; COMPLETE []
      DatatypeDefinition(:zip <<xsd:string xsd:pattern "\\\\d+">>) DataPropertyRange(:d :zip) DataPropertyAssertion(:d :i "d") ; owl:Thing SubClassOf owl:Nothing ; COMPLETE [3]
      DatatypeDefinition(:zip <<xsd:string xsd:pattern "\\\\d+">>) SubClassOf(DataSomeValuesFrom(:d :zip) :A) DataPropertyAssertion(:d :i "1") ; i Type A ; COMPLETE [3]
      DLSafeRule(Body(DataPropertyAtom(:d Variable(:x) Variable(:v)) DataRangeAtom(DataUnionOf(xsd:boolean <<xsd:string xsd:pattern "\\\\d">>) Variable(:v))) Head(ClassAtom(:A Variable(:x)))) DataPropertyAssertion(:d :i "1") DataPropertyAssertion(:d :i "d") ; i Type A ; COMPLETE [2]
      SubClassOf(:A DataSomeValuesFrom(:d <<xsd:string xsd:pattern "\\\\d+">>)) SubClassOf(DataSomeValuesFrom(:d <<xsd:string xsd:pattern "\\\\w*">>) :B) ; A SubClassOf B ; COMPLETE [2]
      # Loops over a property that is not simple
      TransitiveObjectProperty(:r) SymmetricObjectProperty(:r) SubClassOf(:A ObjectSomeValuesFrom(:r :B)) ; A SubClassOf r Self ; COMPLETE [3]
      TransitiveObjectProperty(:r) SubClassOf(ObjectSomeValuesFrom(:r :A) ObjectComplementOf(:A)) SubClassOf(ObjectSomeValuesFrom(:r owl:Thing) :A) ; Irreflexive: r ; COMPLETE [2]
      TransitiveObjectProperty(:r) SubClassOf(:A ObjectSomeValuesFrom(:r :B)) ; Irreflexive: r ; COMPLETE []
      # Chains
      EquivalentObjectProperties(:r :s) SubObjectPropertyOf(ObjectPropertyChain(:r :t) :s) SubClassOf(:A ObjectAllValuesFrom(:r :B)) ; A SubClassOf s only (t only (t only B)) ; COMPLETE [3]
      SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t) SubObjectPropertyOf(ObjectInverseOf(:t) :u) SubClassOf(:A ObjectAllValuesFrom(:u :B)) ; r some (s some A) SubClassOf B ; COMPLETE [3]
      # Built-in properties
      SubClassOf(:A ObjectAllValuesFrom(owl:topObjectProperty :B)) ClassAssertion(:A :i) Declaration(Class(:C)) ; C SubClassOf B ; COMPLETE [2]
      SubObjectPropertyOf(owl:topObjectProperty :r) SubClassOf(:A ObjectAllValuesFrom(:r :B)) ClassAssertion(:A :i) Declaration(Class(:C)) ; C SubClassOf B ; COMPLETE [3]
      SubClassOf(ObjectSomeValuesFrom(owl:topObjectProperty :A) :B) Declaration(Class(:C)) ; C SubClassOf B ; COMPLETE []
      DLSafeRule(Body(ClassAtom(:A Variable(:x))) Head(ObjectPropertyAtom(owl:bottomObjectProperty Variable(:x) Variable(:x)))) ClassAssertion(:A :i) ; owl:Thing SubClassOf owl:Nothing ; COMPLETE [2]
      SubClassOf(ObjectMinCardinality(1 owl:topObjectProperty :A) :B) ClassAssertion(:A :i) Declaration(Class(:C)) ; C SubClassOf B ; COMPLETE [2]
      # Keys
      HasKey(ObjectIntersectionOf(:A :B) () (:d)) ClassAssertion(ObjectIntersectionOf(:A :B DataSomeValuesFrom(:d <<xsd:integer xsd:minInclusive #1 xsd:maxInclusive #1>>)) :i) ClassAssertion(ObjectIntersectionOf(:A :B DataHasValue(:d #1)) :k) ; i SameAs k ; COMPLETE [3]
      DataPropertyRange(:d xsd:string) Declaration(Class(:A)) ; A HasKey d ; COMPLETE []
      DataPropertyRange(:d xsd:string) HasKey(:B () (:d)) SubClassOf(:A :B) ; A HasKey d ; COMPLETE [2]
      # Huge cardinalities
      SubClassOf(:A ObjectMinCardinality(2147483647 :r :B)) ; A SubClassOf owl:Nothing ; COMPLETE []
      SubClassOf(:A ObjectMinCardinality(2147483647 :r ObjectOneOf(:a :b :c))) ; A SubClassOf owl:Nothing ; UNCERTAIN []
      # What we cannot be sure of
      DataPropertyRange(:d <<xsd:string xsd:pattern "(?i)a\\\\b">>) DataPropertyAssertion(:d :i "A") ; owl:Thing SubClassOf owl:Nothing ; UNCERTAIN []
      DataPropertyRange(:d <<xsd:string xsd:pattern "(a{1000}){1000}">>) DataPropertyAssertion(:d :i "a") ; owl:Thing SubClassOf owl:Nothing ; UNCERTAIN []
      FunctionalDataProperty(:d) DataPropertyAssertion(:d :i "P1Y"^^xsd:duration) DataPropertyAssertion(:d :i "P12M"^^xsd:duration) ; owl:Thing SubClassOf owl:Nothing ; UNCERTAIN []
      TransitiveObjectProperty(:r) SymmetricObjectProperty(:r) SubClassOf(:A ObjectSomeValuesFrom(:r :B)) ; A SubClassOf B or r Self ; UNCERTAIN []
      """)
  void theAnswerIsRightOrUncertain(String axioms, String question, String expected)
      throws IOException {
    check(axioms, question, expected);
  }

  /** There is no budget here, so this would not end if HermiT were to count that far. */
  @Test
  void hugeCardinalitiesNeverReachHermit() throws IOException {
    for (String kind : List.of("ObjectMin", "ObjectExact", "DataMin", "DataExact")) {
      String sort = kind.replaceAll("Min|Exact", "");
      String many = "SubClassOf(:A " + kind + "Cardinality(2147483647 :p))";
      String few = "SubClassOf(:A " + sort + "MaxCardinality(%d :p))";
      for (int most : new int[] {3, 2147483646}) {
        assertEquals(
            most > 3 ? "UNCERTAIN []" : kind.equals("ObjectMin") ? "COMPLETE [2]" : "UNCERTAIN [2]",
            Ontologies.answer(
                Ontologies.load(many + few.formatted(most), true), "A SubClassOf owl:Nothing"),
            kind);
      }
    }
  }
}
