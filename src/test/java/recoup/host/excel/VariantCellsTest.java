package recoup.host.excel;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.Failure;

/**
 * On memory laid out by hand, with COM's numbers written out: VT_EMPTY is 0, VT_R8 5, VT_BSTR 8,
 * VT_ERROR 10 and VT_BOOL 11. It cannot show that Excel lays its memory out so.
 */
class VariantCellsTest {
  private static final String TEXT = "\u0160koda \u20ac";

  private final List<Memory> allocated = new ArrayList<>();

  @AfterEach
  void free() {
    allocated.forEach(Memory::close);
  }

  @ParameterizedTest
  @ValueSource(longs = {16, 24})
  void readsEachTypeDownTheColumns(long stride) {
    Memory data = litter(8 * stride);
    int[] types = {8, 5, 0, 8, 11, 11, 10, 5};
    IntStream.range(0, 8).forEach(i -> data.setShort(i * stride, (short) types[i]));
    data.setPointer(8, bstr(TEXT));
    data.setDouble(stride + 8, -1.5);
    data.setPointer(3 * stride + 8, Pointer.NULL); // COM's empty string
    data.setShort(4 * stride + 8, (short) -1);
    data.setShort(5 * stride + 8, (short) 0);
    data.setInt(6 * stride + 8, 0x800A07FA); // #N/A
    data.setDouble(7 * stride + 8, 42_370);
    assertThat(VariantCells.read(data, stride, 4, 2))
        .isDeepEqualTo(
            new Object[][] {
              {TEXT, true},
              {-1.5, false},
              {Ole.Special.EMPTY, new Ole.CellError(2042)},
              {"", 42_370.0}
            });
  }

  @ParameterizedTest
  @ValueSource(longs = {16, 24})
  void writesEachTypeDownTheColumns(long stride) {
    Memory data = litter(6 * stride);
    Pointer text = bstr(TEXT);
    Object[][] cells = {{TEXT, true}, {-1.5, false}, {Ole.Special.EMPTY, 7.0}};
    VariantCells.write(data, stride, cells, given -> given.equals(TEXT) ? text : bstr(given));
    assertThat(IntStream.range(0, 6).map(i -> data.getShort(i * stride)))
        .containsExactly(8, 5, 0, 11, 11, 5);
    assertThat(Pointer.nativeValue(data.getPointer(8))).isEqualTo(Pointer.nativeValue(text));
    assertThat(data.getDouble(stride + 8)).isEqualTo(-1.5);
    assertThat(data.getShort(3 * stride + 8)).isEqualTo((short) -1);
    assertThat(data.getShort(4 * stride + 8)).isZero();
    assertThat(data.getDouble(5 * stride + 8)).isEqualTo(7);
  }

  @Test
  void refusesAnyOtherType() {
    Memory data = litter(24);
    data.setShort(0, (short) 9); // VT_DISPATCH
    assertThatThrownBy(() -> VariantCells.read(data, 24, 1, 1))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("type 9");
    assertThatThrownBy(
            () -> VariantCells.write(data, 24, new Object[][] {{Ole.Special.MISSING}}, this::bstr))
        .hasMessageContaining("cannot hold MISSING");
  }

  /** Its length in bytes, and then the text, to which it points. */
  private Pointer bstr(String text) {
    byte[] bytes = text.getBytes(UTF_16LE);
    Memory memory = litter(bytes.length + 6L);
    memory.setInt(0, bytes.length);
    memory.write(4, bytes, 0, bytes.length);
    return memory.share(4);
  }

  /** Not zeroed, since the bytes that a VARIANT does not use may hold anything. */
  private Memory litter(long size) {
    Memory memory = new Memory(size);
    memory.setMemory(0, size, (byte) 0x5A);
    allocated.add(memory);
    return memory;
  }
}
