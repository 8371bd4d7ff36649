package dev.wherefore.cli.report.html;

import dev.wherefore.cli.report.FamilyFigures;
import dev.wherefore.cli.report.ItemReport;
import dev.wherefore.cli.report.ItemWords;
import dev.wherefore.cli.report.Kind;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.conflict.Subset;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Variable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Conflicts, repairs or explanations as a page. Its graphs join the items that share a variable.
 */
public final class ItemPageReport implements ItemReport {
  private static final int MAX_LINKS = 40;

  private final Output out;
  private final SetsPage<Item> page;
  private SetsPage.@Nullable Group group;

  public ItemPageReport(Output out, String title) {
    this.out = out;
    page = new SetsPage<>(title);
  }

  @Override
  public void items(
      Kind kind,
      List<Item> items,
      BigDecimal cost,
      Optional<BigDecimal> probability,
      Formula formula) {
    String price = ItemWords.price(cost, probability);
    if (group == null) {
      page.nouns(kind.noun, kind == Kind.EXPLANATION ? "hypothesis" : "constraint");
      group = page.group("");
    }
    page.add(group, price, items, new int[items.size()], item -> look(item, formula));
  }

  @Override
  public void members(FamilyFigures listed) {
    page.unused(listed.inNone().stream().map(ItemWords::shortened).toList(), listed.exact());
  }

  public void fix(Subset<Item> repair, boolean cheapest, Formula formula) {
    String note =
        "Giving these up costs "
            + repair.cost().toPlainString()
            + (cheapest ? ", and no repair costs less." : "; a cheaper repair may exist.");
    page.fix(note, repair.members(), item -> look(item, formula));
  }

  private static SetsPage.Member look(Item item, Formula formula) {
    List<List<String>> links =
        variables(item, formula).limit(MAX_LINKS).map(name -> List.of("", name, "")).toList();
    return new SetsPage.Member(
        ItemWords.shortened(item.name()), ItemWords.source(item, true), links);
  }

  private static Stream<String> variables(Item item, Formula formula) {
    Optional<ConstraintModel> model = ConstraintModel.of(formula);
    if (model.isPresent()) {
      return model.get().variables(item).stream().map(Variable::name);
    }
    return item.clauses().stream()
        .flatMapToInt(Arrays::stream)
        .map(Math::abs)
        .distinct()
        .filter(variable -> ItemWords.isShown(variable, formula))
        .mapToObj(formula::describe);
  }

  @Override
  public int end(Summary summary) {
    page.showSources(Item::source);
    return page.end(summary, out);
  }
}
