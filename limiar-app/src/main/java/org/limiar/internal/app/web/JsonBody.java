package org.limiar.internal.app.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.app.code.WorkbenchCodes;
import org.limiar.internal.app.web.edit.YamlValues;
import org.limiar.internal.text.DecodedText;
import org.limiar.internal.text.Position;
import org.limiar.internal.yaml.Yaml;

/** A request's JSON as YAML values, so that one reader serves files, flags and requests. */
final class JsonBody {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(50).maxTokenCount(200_000).build())
          .build();

  private JsonBody() {}

  static Yaml parse(byte[] bytes) {
    try (JsonParser json = FACTORY.createParser(bytes)) {
      Yaml body = json.nextToken() == JsonToken.START_OBJECT ? value(json) : null;
      if (body == null || json.nextToken() != null) {
        throw new IOException("not one object");
      }
      return body;
    } catch (IOException e) {
      throw WorkbenchCodes.BAD_REQUEST.exception(Position.NOWHERE);
    }
  }

  private static Yaml value(JsonParser json) throws IOException {
    if (json.isExpectedStartObjectToken()) {
      List<Yaml.Entry> entries = new ArrayList<>();
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        if (json.nextToken() != JsonToken.VALUE_NULL) {
          entries.add(YamlValues.entry(DecodedText.clean(key), value(json)));
        }
      }
      return YamlValues.mapping(entries);
    }
    if (json.isExpectedStartArrayToken()) {
      List<Yaml> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(json));
      }
      return YamlValues.list(items);
    }
    return YamlValues.text(DecodedText.clean(json.getText()));
  }
}
