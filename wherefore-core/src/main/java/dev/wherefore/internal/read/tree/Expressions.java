package dev.wherefore.internal.read.tree;

import dev.wherefore.internal.read.XmlElement;
import dev.wherefore.logic.InputException;
import java.util.List;
import java.util.Set;

/** The parameters of an Open-PSA model, and the values of its expressions. */
final class Expressions {
  /** Beside a mission time in hours, these would need a conversion that the format does not ask. */
  private static final Set<String> OTHER_UNITS = Set.of("years", "years-1", "fit");

  private static final class Parameter extends Definition<Parameter> {
    final XmlElement body;
    final Scope scope;
    final String unit;
    double value;

    Parameter(String name, XmlElement element, Scope scope) throws InputException {
      super(name, scope.place(element));
      this.scope = scope;
      body = scope.onlyChild(element, "expression");
      unit = element.attribute("unit");
    }
  }

  private final MissionTime time;
  private final Names<Parameter> parameters = new Names<>();
  private boolean warnedOfUnits;

  Expressions(MissionTime time) {
    this.time = time;
  }

  void define(XmlElement element, Scope outer) throws InputException {
    Scope scope = outer.withRoleOf(element);
    String name = scope.required(element, "name");
    Parameter parameter = new Parameter(scope.id(name), element, scope);
    parameters.define(scope, name, parameter);
    if (OTHER_UNITS.contains(parameter.unit) && !warnedOfUnits) {
      warnedOfUnits = true;
      parameter.place.warn("'" + name + "' is in " + parameter.unit + "; no unit is converted");
    }
  }

  void evaluateParameters() throws InputException {
    for (Parameter parameter : parameters.all()) {
      link(parameter, parameter.body);
    }
    for (Parameter parameter : Definition.bottomUp(parameters.all(), "parameters")) {
      parameter.value = value(parameter.body, parameter.scope);
    }
  }

  private void link(Parameter user, XmlElement expression) throws InputException {
    if (expression.name.equals("parameter")) {
      user.inputs.add(parameter(expression, user.scope));
    }
    for (XmlElement child : expression.children) {
      link(user, child);
    }
  }

  private Parameter parameter(XmlElement reference, Scope scope) throws InputException {
    Parameter parameter = parameters.find(scope, reference, "parameter", any -> true);
    requireUnit(reference, scope, parameter.unit);
    return parameter;
  }

  private static void requireUnit(XmlElement reference, Scope scope, String unit)
      throws InputException {
    String asked = reference.attribute("unit");
    if (!asked.isEmpty() && !unit.isEmpty() && !asked.equals(unit)) {
      throw scope.error(reference, "this value is in " + unit + ", not in " + asked);
    }
  }

  /** Returns an expression's value, with each random deviate at its mean. */
  double value(XmlElement expression, Scope scope) throws InputException {
    Place place = scope.place(expression);
    List<XmlElement> children = scope.content(expression);
    return switch (expression.name) {
      case "float", "int" -> place.number(scope.required(expression, "value"));
      case "bool" -> scope.truth(expression) ? 1 : 0;
      case "parameter" -> parameter(expression, scope).value;
      case "system-mission-time", "mission-time" -> {
        requireUnit(expression, scope, "hours");
        yield time.neededAt(place);
      }
      case "ite" -> {
        if (children.size() != 3) {
          throw place.error("<ite> takes 3 arguments, not " + children.size());
        }
        yield value(children.get(value(children.get(0), scope) != 0 ? 1 : 2), scope);
      }
      case "switch" -> firstCase(children, scope, place);
      case "histogram" -> histogramMean(children, scope, place);
      case "extern-function", "test-initiating-event", "test-functional-event" ->
          throw place.error(
              expression.tag() + " '" + expression.attribute("name") + "' cannot be evaluated");
      default -> {
        double[] arguments = new double[children.size()];
        for (int i = 0; i < arguments.length; i++) {
          arguments[i] = value(children.get(i), scope);
        }
        try {
          yield Operations.apply(expression.name, arguments);
        } catch (IllegalArgumentException wrong) {
          throw place.error(expression.tag() + " " + wrong.getMessage());
        }
      }
    };
  }

  private double firstCase(List<XmlElement> children, Scope scope, Place place)
      throws InputException {
    if (children.isEmpty()) {
      throw place.error("<switch> needs a value after its cases");
    }
    for (XmlElement branch : children.subList(0, children.size() - 1)) {
      List<XmlElement> pair = pair(branch, "case", scope);
      if (value(pair.get(0), scope) != 0) {
        return value(pair.get(1), scope);
      }
    }
    return value(children.get(children.size() - 1), scope);
  }

  private double histogramMean(List<XmlElement> children, Scope scope, Place place)
      throws InputException {
    double lower = children.isEmpty() ? 0 : value(children.get(0), scope);
    double moment = 0;
    double mass = 0;
    for (int i = 1; i < children.size(); i++) {
      List<XmlElement> bin = pair(children.get(i), "bin", scope);
      double upper = value(bin.get(0), scope);
      double weight = value(bin.get(1), scope);
      if (upper <= lower || weight < 0) {
        throw scope.error(children.get(i), "bins need rising bounds, and no negative weight");
      }
      moment += weight * (lower + upper) / 2;
      mass += weight;
      lower = upper;
    }
    if (mass == 0) {
      throw place.error("<histogram> needs a lower bound, and a bin with some weight");
    }
    return moment / mass;
  }

  private static List<XmlElement> pair(XmlElement element, String name, Scope scope)
      throws InputException {
    List<XmlElement> content = scope.content(element);
    if (!element.name.equals(name) || content.size() != 2) {
      throw scope.error(element, "expected a <" + name + "> with two expressions");
    }
    return content;
  }
}
