package dev.wherefore.models.internal.minizinc;

import java.util.List;

/**
 * A {@code constraint} statement.
 *
 * @param number its position among those of the model and of the files that it includes, from 1
 * @param whole all of it but the semicolon
 * @param body its expression, as one part
 */
record Statement(int number, ModelFile file, Span whole, Part body) {
  static Statement of(int number, ModelFile file, Span whole) {
    boolean named = whole.is(1, "::") && whole.size() > 3;
    Span body = whole.from(named ? 3 : 1);
    List<String> labels = named ? List.of(whole.get(2).text()) : List.of();
    return new Statement(
        number, file, whole, new Part(body, body, List.of(), labels, named, List.of()));
  }

  List<Part> parts() {
    return Parts.of(body.whole(), body.labels());
  }
}
