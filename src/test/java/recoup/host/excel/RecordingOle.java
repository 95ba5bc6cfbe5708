package recoup.host.excel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import recoup.base.Failure;

/**
 * A stand-in for COM that records what it is asked. It knows nothing of Excel: an object is the
 * path of calls that led to it, and a member gives an object unless a test says otherwise.
 */
final class RecordingOle implements Ole {
  /** Each call as Visual Basic would write it, with its arguments turned back to their order. */
  final List<String> calls = new ArrayList<>();

  final Set<Integer> locales = new HashSet<>();
  final Map<Ref, String> unreleased = new HashMap<>();
  final Set<String> unknownMembers = new HashSet<>();

  private final Map<String, Object> answers = new LinkedHashMap<>();
  private final List<String> members = new ArrayList<>();
  private long next;

  /** What a call that ends so gives. A failure or an error is thrown. */
  RecordingOle answer(String ending, Object result) {
    answers.put(ending, result);
    return this;
  }

  @Override
  public Ref application() {
    return acquire("Excel");
  }

  @Override
  public OptionalInt idOf(Ref object, String member, int locale) {
    path(object);
    locales.add(locale);
    members.add(member);
    return unknownMembers.contains(member)
        ? OptionalInt.empty()
        : OptionalInt.of(members.size() - 1);
  }

  @Override
  public Object invoke(
      Ref object,
      int member,
      int locale,
      int flags,
      List<Object> reversed,
      List<Integer> namedIds) {
    locales.add(locale);
    List<String> arguments = new ArrayList<>();
    reversed.forEach(argument -> arguments.add(0, show(argument)));
    String call = path(object) + "." + members.get(member);
    // COM's numbers, written out: DISPATCH_PROPERTYPUT is 4, and DISPID_PROPERTYPUT is -3.
    if (flags == 4) {
      assertThat(namedIds).containsExactly(-3);
      call += " = " + String.join(", ", arguments);
    } else {
      assertThat(flags).isEqualTo(3);
      assertThat(namedIds).isEmpty();
      call += arguments.isEmpty() ? "" : "(" + String.join(", ", arguments) + ")";
    }
    calls.add(call);
    for (Map.Entry<String, Object> answer : answers.entrySet()) {
      if (call.endsWith(answer.getKey())) {
        if (answer.getValue() instanceof Failure failure) {
          throw failure;
        }
        if (answer.getValue() instanceof Error error) {
          throw error;
        }
        return answer.getValue();
      }
    }
    return flags == 4 ? Special.EMPTY : acquire(call);
  }

  @Override
  public void release(Ref object) {
    assertThat(unreleased.remove(object)).as("released once").isNotNull();
  }

  private Ref acquire(String path) {
    Ref ref = new Ref(++next);
    unreleased.put(ref, path);
    return ref;
  }

  private String path(Ref object) {
    assertThat(unreleased).as("not used after its release").containsKey(object);
    return unreleased.get(object);
  }

  private String show(Object argument) {
    if (argument instanceof Ref object) {
      return path(object);
    }
    return argument instanceof Object[][] rows ? Arrays.deepToString(rows) : argument.toString();
  }
}
