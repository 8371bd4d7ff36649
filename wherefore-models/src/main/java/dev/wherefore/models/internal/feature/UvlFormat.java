package dev.wherefore.models.internal.feature;

import dev.wherefore.format.ModelFormat;
import dev.wherefore.format.ModelSource;
import dev.wherefore.format.TextInput;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** The Boolean level of the Universal Variability Language, with group cardinalities. */
public final class UvlFormat implements ModelFormat {
  private static final Pattern START =
      Pattern.compile("(?:features|imports|include|namespace\\s+[^\\s;=:][^;=]*)");

  @Override
  public List<String> extensions() {
    return List.of(".uvl");
  }

  @Override
  public boolean recognises(List<String> firstLines) {
    UvlLines.Comments comments = new UvlLines.Comments();
    for (String line : firstLines) {
      String text = comments.blanked(line).strip();
      if (!text.isEmpty()) {
        return START.matcher(text).matches();
      }
    }
    return false;
  }

  @Override
  public Formula read(TextInput text, ModelSource source, Options options) throws IOException {
    FeatureModel model = new FeatureModel();
    UvlImports imports = new UvlImports(source.file().orElse(null), model, options);
    UvlLines lines = new UvlLines(text, source.name(), false);
    return model.formula(new UvlParser(lines, "", imports, model).read(0));
  }
}
