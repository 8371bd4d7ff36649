package dev.wherefore.models.internal.feature;

import dev.wherefore.format.ModelFormat;
import dev.wherefore.format.ModelSource;
import dev.wherefore.format.TextInput;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.XmlElement;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.Feature;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import dev.wherefore.models.internal.feature.Node.Group;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** FeatureIDE's XML. It also recognises SPLOT's SXFM, in order to refuse it by name. */
public final class FeatureIdeFormat implements ModelFormat {
  private static final Pattern ROOT =
      Pattern.compile("<(?:featureModel|extendedFeatureModel|feature_model)(?:[\\s/>]|$)");

  /** Sections that say nothing about the products. */
  private static final Set<String> NOTES =
      Set.of("properties", "calculations", "comments", "featureOrder", "colorSchemes");

  @Override
  public boolean recognises(List<String> firstLines) {
    String first = firstLines.stream().filter(line -> !line.isBlank()).findFirst().orElse("");
    return first.strip().startsWith("<")
        && firstLines.stream().anyMatch(line -> ROOT.matcher(line).find());
  }

  @Override
  public Formula read(TextInput text, ModelSource source, Options options) throws IOException {
    FeatureIdeFile xml = new FeatureIdeFile(source.name());
    // A long disjunction is a deep chain of pairs, so depth is limited only where we recurse.
    XmlElement top = XmlElement.read(text::readLine, source.name(), Integer.MAX_VALUE);
    if (top.name.equals("feature_model")) {
      throw xml.place(top).error("SXFM is not supported, only UVL and FeatureIDE's XML are");
    }
    if (!top.name.equals("featureModel") && !top.name.equals("extendedFeatureModel")) {
      throw xml.unsupported(top);
    }
    FeatureModel model = new FeatureModel();
    Node root = null;
    for (XmlElement section : xml.children(top)) {
      if (section.name.equals("struct")) {
        for (XmlElement child : xml.children(section)) {
          if (root != null) {
            throw xml.place(child).error("a model has one root, which is " + root.name());
          }
          root = feature(xml, child, model, 0);
        }
      } else if (section.name.equals("constraints")) {
        new XmlRules(xml, model).readAll(section);
      } else if (!NOTES.contains(section.name)) {
        throw xml.unsupported(section);
      }
    }
    if (root == null) {
      throw new InputException(source.name(), 0, "the model has no features");
    }
    return model.formula(root);
  }

  private static Node feature(FeatureIdeFile xml, XmlElement element, FeatureModel model, int depth)
      throws InputException {
    Place place = xml.place(element);
    if (depth >= Limits.NESTING) {
      throw place.error(Limits.tooDeep("features"));
    }
    Group group =
        switch (element.name) {
          case "or" -> Group.of(Feature.Kind.OR, place);
          case "alt" -> Group.of(Feature.Kind.ALTERNATIVE, place);
          case "and", "feature" -> null;
          default -> throw xml.unsupported(element);
        };
    String name = element.attribute("name");
    if (name.isEmpty()) {
      throw place.error("this feature has no name");
    }
    Node node = model.declare(name, place);
    for (XmlElement child : xml.children(element)) {
      // Within a group, FeatureIDE pays no heed to the attribute.
      Group own = group != null ? group : Group.of(kindOfChild(xml, child), place);
      if (own.members().isEmpty()) {
        node.groups().add(own);
      }
      own.members().add(feature(xml, child, model, depth + 1));
    }
    return node;
  }

  private static Feature.Kind kindOfChild(FeatureIdeFile xml, XmlElement child)
      throws InputException {
    String mandatory = child.attribute("mandatory");
    return switch (mandatory) {
      case "true" -> Feature.Kind.MANDATORY;
      case "false", "" -> Feature.Kind.OPTIONAL;
      default ->
          throw xml.place(child).error("mandatory is true or false, not " + Lines.quote(mandatory));
    };
  }
}
