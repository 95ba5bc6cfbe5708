package recoup.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import recoup.call.Catalogue;
import recoup.call.WorksheetFunction;
import recoup.headless.Headless;
import recoup.kinds.core.ModelKind;

/** What each kind says of itself is true. */
class KindsTest {
  @Test
  void everyKindIsListed() {
    assertThat(Kinds.ALL.stream().map(kind -> kind.getClass().getName()))
        .as("add each subclass of ModelKind to Kinds.ALL")
        .containsExactlyInAnyOrderElementsOf(
            new ClassFileImporter()
                    .withImportOption(new ImportOption.DoNotIncludeTests())
                    .importPackages("recoup.kinds")
                    .stream()
                    .filter(
                        type ->
                            type.isAssignableTo(ModelKind.class)
                                && !type.isEquivalentTo(ModelKind.class))
                    .map(JavaClass::getName)
                    .toList());
  }

  @ParameterizedTest
  @MethodSource("recoup.kinds.Kinds#names")
  void itsFitFunctionTakesItsInputs(String name) {
    ModelKind<?> kind = Kinds.named(name);
    String function = kind.labels().fitFunction();
    assertThat(Catalogue.names())
        .as("add %s to a class in functions that addin/jinx-classes.txt lists", function)
        .contains(function);
    assertThat(Catalogue.find(function).orElseThrow().parameters())
        .extracting(WorksheetFunction.Parameter::name)
        .as("the arguments of %s are the kind's inputs, and options", function)
        .contains("options")
        .filteredOn(argument -> !argument.equals("options"))
        .isEqualTo(kind.inputs());
  }

  @ParameterizedTest
  @MethodSource("recoup.kinds.Kinds#names")
  void itsExamplesGiveNumbers(String name) {
    ModelKind<?> kind = Kinds.named(name);
    assertThat(kind.examples(Models.demo(kind).table(), "\"DEMO " + name + "\""))
        .isNotEmpty()
        .allSatisfy(
            example ->
                assertThat(Headless.evaluate(example.formula(), Map.of()).get(0, 0))
                    .as(example.formula())
                    .isInstanceOf(Double.class));
  }
}
