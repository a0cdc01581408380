package org.metlite.export.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.xml.sax.SAXException;

/** Validates the parts of a workbook against the ECMA-376 schemas, as POI's jar carries them. */
public final class Schemas {
  private Schemas() {}

  /** Each fault, with its part. Notes are also drawn in VML, which has no strict schema. */
  public static List<String> faults(Path workbook) throws IOException, SAXException {
    List<String> faults = new ArrayList<>();
    Map<String, Schema> schemas =
        Map.of(
            "xl/charts/[^/]*\\.xml",
            schema("dml-chart"),
            "xl/drawings/[^/]*\\.xml",
            schema("dml-spreadsheetDrawing"),
            "xl/(worksheets/)?[^/]*\\.xml",
            schema("sml"));
    for (Map.Entry<String, byte[]> part : Books.parts(workbook).entrySet()) {
      for (Map.Entry<String, Schema> schema : schemas.entrySet()) {
        try {
          if (part.getKey().matches(schema.getKey())) {
            // Excel itself writes xml:space, which the schema omits.
            schema
                .getValue()
                .newValidator()
                .validate(
                    new StreamSource(
                        new StringReader(
                            new String(part.getValue(), UTF_8)
                                .replace(" xml:space=\"preserve\"", ""))));
          }
        } catch (SAXException e) {
          faults.add(part.getKey() + ": " + e.getMessage());
        }
      }
    }
    return faults;
  }

  private static Schema schema(String name) throws SAXException {
    return SchemaFactory.newDefaultInstance()
        .newSchema(Schemas.class.getResource("/org/apache/poi/schemas/ooxml/src/" + name + ".xsd"));
  }
}
