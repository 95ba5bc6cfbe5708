package recoup.templates.given;

import java.util.List;
import recoup.kinds.core.ModelKind;

/** A template's place for one model, which may be of any of these kinds. */
public record ModelSlot(String label, List<ModelKind<?>> kinds) {
  public static ModelSlot of(ModelKind<?> kind) {
    return new ModelSlot(kind.title(), List.of(kind));
  }

  public boolean takes(String kind) {
    return kinds.stream().anyMatch(own -> own.name().equals(kind));
  }
}
