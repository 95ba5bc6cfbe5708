package recoup.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import recoup.kinds.core.LoadedModel;
import recoup.kinds.twostage.TwoStageKind;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

class HandlesTest {
  private static LoadedModel ofTwoCells(double estimate) {
    Section section = Section.builder("terms", "term", "estimate").row("a", estimate).build();
    return new LoadedModel(
        TwoStageKind.INSTANCE, new ModelTable("twostage", false, List.of(section)), estimate);
  }

  @Test
  void pastItsBoundTheLeastRecentlyUsedModelGoes() {
    Handles handles = new Handles(4);
    String first = handles.add(ofTwoCells(1));
    String second = handles.add(ofTwoCells(2));
    assertThat(handles.get(first).engine()).isEqualTo(1.0);
    String third = handles.add(ofTwoCells(3));
    assertThatThrownBy(() -> handles.get(second)).hasMessageContaining("is not loaded");
    assertThat(List.of(handles.get(first).engine(), handles.get(third).engine()))
        .containsExactly(1.0, 3.0);
  }
}
