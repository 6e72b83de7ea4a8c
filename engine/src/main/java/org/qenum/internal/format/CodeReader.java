package org.qenum.internal.format;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.regex.Pattern;
import org.qenum.code.StabilizerCode;
import org.qenum.format.CodeOptions;
import org.qenum.internal.text.Text;

/** Reads a code. */
final class CodeReader {
  private final CodeOptions options;

  CodeReader(CodeOptions options) {
    this.options = options;
  }

  StabilizerCode read(List<Text> files) {
    Text file = files.get(0);
    List<String> lines = Lists.transform(file.lines(Pattern.compile("#")), Text.Line::text);
    return file.place(0).get(() -> StabilizerCode.of(options.dimension().orElse(2), lines));
  }
}
