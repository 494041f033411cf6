package org.patina.workbench.text;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Pairs brackets, leaving out those in comments and quoted texts. */
public final class Brackets extends DefaultCharacterPairMatcher {
  private static final String PARTITIONING = "org.patina.workbench.text.brackets";
  private static final String ASIDE = "aside";

  public Brackets() {
    super("{}()[]".toCharArray(), PARTITIONING, true);
  }

  static void partition(IDocument document) {
    var aside = new Token(ASIDE);
    var scanner = new RuleBasedPartitionScanner();
    scanner.setPredicateRules(
        new IPredicateRule[] {
          new EndOfLineRule("//", aside),
          new MultiLineRule("/*", "*/", aside, (char) 0, true),
          new SingleLineRule("\"", "\"", aside)
        });
    var partitioner = new FastPartitioner(scanner, new String[] {ASIDE});
    partitioner.connect(document);
    ((IDocumentExtension3) document).setDocumentPartitioner(PARTITIONING, partitioner);
  }
}
