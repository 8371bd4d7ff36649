package dev.wherefore.owl;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicApiTest {
  @Test
  void itShowsOnlyTypesOfJavaOwlApiAndItsOwn() {
    Pattern type = Pattern.compile("(\\w+\\.)+[A-Z][\\w$]*");
    String allowed = "(java|org\\.semanticweb\\.owlapi|dev\\.wherefore)\\.(?!.*internal).*";
    Stream.of(
            Justifier.class,
            OntologySource.class,
            LoadedOntology.class,
            Query.class,
            QueryListener.class,
            Findings.class,
            Axiom.class,
            AxiomSet.class,
            Entity.class,
            Fault.class,
            Part.class,
            Incompleteness.class)
        .flatMap(
            own ->
                Stream.<Executable>concat(
                    Stream.of(own.getDeclaredMethods()), Stream.of(own.getDeclaredConstructors())))
        .filter(member -> Modifier.isPublic(member.getModifiers()))
        .flatMap(member -> type.matcher(member.toGenericString()).results())
        .forEach(found -> assertTrue(found.group().matches(allowed), found.group()));
  }
}
