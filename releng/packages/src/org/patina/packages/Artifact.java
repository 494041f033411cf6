package org.patina.packages;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** A library as Maven Central knows it. */
record Artifact(String group, String name, String version) {
  /** Where each bundle of a p2 repository came from, by the bundle's name. */
  static Map<String, Artifact> ofBundles(Path repository) throws IOException {
    Map<String, Artifact> origins = new HashMap<>();
    try (var index = new ZipFile(repository.resolve("artifacts.jar").toFile())) {
      Element root = parse(index.getInputStream(index.getEntry("artifacts.xml")));
      for (Element bundle : below(root, "artifacts", "artifact")) {
        Map<String, String> facts = new HashMap<>();
        for (Element fact : below(bundle, "properties", "property")) {
          facts.put(fact.getAttribute("name").replace("-wrapped", ""), fact.getAttribute("value"));
        }
        origins.put(
            bundle.getAttribute("id"),
            new Artifact(
                facts.getOrDefault("maven-groupId", ""),
                facts.getOrDefault("maven-artifactId", ""),
                facts.getOrDefault("maven-version", "")));
      }
    }
    return origins;
  }

  /** The licences that its POM names, or else the nearest parent's. */
  List<String> licences(Path localRepository) throws IOException {
    Path folder = localRepository.resolve(Path.of(group.replace('.', '/'), name, version));
    Element pom = parse(Files.newInputStream(folder.resolve(name + "-" + version + ".pom")));
    List<Element> licences = below(pom, "licenses", "license");
    List<Element> parents = below(pom, "parent");
    if (licences.isEmpty() && !parents.isEmpty()) {
      Element parent = parents.get(0);
      return new Artifact(
              text(parent, "groupId"), text(parent, "artifactId"), text(parent, "version"))
          .licences(localRepository);
    }
    return licences.stream().map(licence -> text(licence, "name")).toList();
  }

  String coordinates() {
    return group + ":" + name + ":" + version;
  }

  private static String text(Element parent, String tag) {
    return below(parent, tag).get(0).getTextContent().strip();
  }

  private static List<Element> below(Element top, String... tags) {
    List<Element> level = List.of(top);
    for (String tag : tags) {
      List<Element> next = new ArrayList<>();
      for (Element parent : level) {
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
          if (child instanceof Element element && element.getTagName().equals(tag)) {
            next.add(element);
          }
        }
      }
      level = next;
    }
    return level;
  }

  private static Element parse(InputStream xml) throws IOException {
    try (xml) {
      var parsers = DocumentBuilderFactory.newDefaultInstance();
      parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      return parsers.newDocumentBuilder().parse(xml).getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(e);
    }
  }
}
