package dev.wherefore.cli;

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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** The flags that every ROBOT command has. */
final class RobotFlags {
  private static final Pattern PREFIX = Pattern.compile("\\s*([^\\s:]*:)\\s*<?([^\\s<>]+)>?\\s*");

  @Option(
      names = {"-p", "--prefix", "--add-prefix"},
      paramLabel = "'NAME: IRI'",
      description = "Add a prefix.")
  private List<String> prefixes = new ArrayList<>();

  @Option(
      names = {"-P", "--prefixes", "--add-prefixes"},
      paramLabel = "FILE",
      description = "Add the prefixes of a JSON-LD context.")
  List<Path> prefixFiles = new ArrayList<>();

  @Option(names = "--strict", description = "Refuse a file with triples that form no axiom.")
  private boolean strict;

  @Option(
      names = {
        "-v",
        "--verbose",
        "-vv",
        "--very-verbose",
        "-vvv",
        "--very-very-verbose",
        "-x",
        "--xml-entities",
        "--noprefixes"
      },
      description = "Accepted for ROBOT's sake, with no effect.")
  boolean[] withoutEffect = {};

  void checkStrict(LoadedOntology ontology) throws InputException {
    if (strict && !ontology.unread().isEmpty()) {
      throw new InputException(
          ontology.documents().get(0).file(),
          0,
          "--strict does not allow leaving out " + ontology.unread().get(0));
    }
  }

  Map<String, String> prefixes() throws IOException {
    Map<String, String> added = new HashMap<>();
    for (Path file : prefixFiles) {
      readContext(file, added);
    }
    for (String prefix : prefixes) {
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
