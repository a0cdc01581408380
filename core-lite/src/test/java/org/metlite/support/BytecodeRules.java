package org.metlite.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds what library code must never do: allocate, throw, keep state, call out or recurse. */
public final class BytecodeRules {
  private static final Set<Integer> ALLOCATIONS =
      Set.of(
          Opcodes.NEW,
          Opcodes.NEWARRAY,
          Opcodes.ANEWARRAY,
          Opcodes.MULTIANEWARRAY,
          Opcodes.INVOKEDYNAMIC);
  private static final Set<String> PLATFORM = Set.of("java/lang/Math", "java/lang/Double");

  private final Set<String> ownClasses = new HashSet<>();
  private final Map<String, Set<String>> calls = new HashMap<>();
  private final List<String> breaches = new ArrayList<>();

  private BytecodeRules() {}

  public static List<String> breaches(List<ClassNode> classes) {
    BytecodeRules rules = new BytecodeRules();
    classes.forEach(type -> rules.ownClasses.add(type.name));
    classes.forEach(rules::inspect);
    for (String method : rules.calls.keySet()) {
      rules.require(!rules.reaches(method, method, new HashSet<>()), method, "recursion");
    }
    return rules.breaches;
  }

  private void inspect(ClassNode type) {
    for (FieldNode field : type.fields) {
      boolean constant = has(field.access, Opcodes.ACC_STATIC | Opcodes.ACC_FINAL);
      boolean sealed = field.desc.length() == 1 || has(field.access, Opcodes.ACC_PRIVATE);
      require(constant && sealed, type.name + "." + field.name, "mutable state");
    }
    for (MethodNode method : type.methods) {
      String name = type.name + "." + method.name + method.desc;
      if (method.name.equals("<init>")) {
        require(has(method.access, Opcodes.ACC_PRIVATE), name, "constructor");
      } else {
        inspect(name, method);
      }
    }
  }

  private void inspect(String name, MethodNode method) {
    boolean buildsTables = method.name.equals("<clinit>");
    boolean readsTable = false;
    boolean writesArray = false;
    for (AbstractInsnNode instruction : method.instructions) {
      int opcode = instruction.getOpcode();
      boolean table = buildsTables && opcode == Opcodes.NEWARRAY;
      require(table || !ALLOCATIONS.contains(opcode), name, "allocation");
      require(opcode != Opcodes.ATHROW, name, "throw");
      writesArray |= opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE;
      if (instruction instanceof LdcInsnNode load) {
        require(load.cst instanceof Number, name, "allocation");
      } else if (instruction instanceof FieldInsnNode field) {
        require(ownClasses.contains(field.owner), name, "call out");
        readsTable |= field.desc.startsWith("[");
      } else if (instruction instanceof MethodInsnNode call) {
        boolean primitive = !call.desc.contains("L") && !call.name.equals("random");
        boolean allowed = ownClasses.contains(call.owner) || PLATFORM.contains(call.owner);
        require(allowed && primitive, name, "call out");
        calls
            .computeIfAbsent(name, key -> new HashSet<>())
            .add(call.owner + "." + call.name + call.desc);
      }
    }
    require(buildsTables || !(readsTable && writesArray), name, "mutable state");
  }

  private boolean reaches(String from, String goal, Set<String> seen) {
    return calls.getOrDefault(from, Set.of()).stream()
        .anyMatch(next -> next.equals(goal) || (seen.add(next) && reaches(next, goal, seen)));
  }

  private void require(boolean holds, String where, String rule) {
    if (!holds) {
      breaches.add(rule + " in " + where);
    }
  }

  private static boolean has(int access, int flags) {
    return (access & flags) == flags;
  }
}
