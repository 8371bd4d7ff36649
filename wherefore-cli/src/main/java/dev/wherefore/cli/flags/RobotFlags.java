package dev.wherefore.cli.flags;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.wherefore.format.TextInput;
import dev.wherefore.logic.InputException;
import dev.wherefore.owl.LoadedOntology;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The flags that every ROBOT command has. */
public final class RobotFlags {
  private static final Pattern PREFIX = Pattern.compile("\\s*([^\\s:]*:)\\s*<?([^\\s<>]+)>?\\s*");

  private final Flag<List<String>> prefixes;
  public final Flag<List<Path>> prefixFiles;
  private final Flag<Boolean> strict;

  public RobotFlags(Flags flags) {
    prefixes =
        flags.repeated("-p --prefix --add-prefix", "'NAME: IRI'", String.class, "Add a prefix.");
    prefixFiles =
        flags.repeated(
            "-P --prefixes --add-prefixes",
            "FILE",
            Path.class,
            "Add the prefixes of a JSON-LD context.");
    strict = flags.toggle("--strict", "Refuse a file with triples that form no axiom.");
    flags.ignored(
        "-v --verbose -vv --very-verbose -vvv --very-very-verbose -x --xml-entities --noprefixes",
        "Accepted for ROBOT's sake, with no effect.");
  }

  public void checkStrict(LoadedOntology ontology) throws InputException {
    if (strict.get() && !ontology.unread().isEmpty()) {
      throw new InputException(
          ontology.documents().get(0).file(),
          0,
          "--strict does not allow leaving out " + ontology.unread().get(0));
    }
  }

  public Map<String, String> prefixes() throws IOException {
    Map<String, String> added = new HashMap<>();
    for (Path file : prefixFiles.get()) {
      readContext(file, added);
    }
    for (String prefix : prefixes.get()) {
      Matcher parts = PREFIX.matcher(prefix);
      if (!parts.matches()) {
        throw new InputException("--prefix", 0, "expected 'name: IRI', found '" + prefix + "'");
      }
      added.put(parts.group(1), parts.group(2));
    }
    return added;
  }

  private static void readContext(Path file, Map<String, String> added) throws IOException {
    try (InputStream in = TextInput.open(file);
        JsonParser json = new JsonFactory().createParser(TextInput.decode(in))) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        String key = token == JsonToken.VALUE_STRING ? json.currentName() : null;
        String name =
            "@id".equals(key) ? json.getParsingContext().getParent().getCurrentName() : key;
        if (name != null && !name.startsWith("@")) {
          added.put(name + ":", json.getText());
        }
      }
    } catch (JsonProcessingException wrong) {
      throw new InputException(
          file.toString(), wrong.getLocation().getLineNr(), wrong.getOriginalMessage());
    }
  }
}
