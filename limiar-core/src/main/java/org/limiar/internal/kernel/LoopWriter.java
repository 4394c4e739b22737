package org.limiar.internal.kernel;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes a {@link Loop} as bytecode. Only arithmetic reaches it, and no text of the user's. */
final class LoopWriter {
  private static final int MOST_KEPT = 2_000;
  private static final Map<LoopShape, Loop> KEPT = new ConcurrentHashMap<>();

  // The method's locals: this, the two arguments, the lane, then the operands and the values.
  private static final int OPERANDS = 1;
  private static final int LANES = 2;
  private static final int LANE = 3;

  private final LoopShape shape;
  private final MethodVisitor code;
  private final int operands;

  private LoopWriter(LoopShape shape, MethodVisitor code) {
    this.shape = shape;
    this.code = code;
    operands = shape.scalars() + shape.loads() + shape.stores().size();
  }

  static Loop loop(LoopShape shape) {
    if (KEPT.size() > MOST_KEPT) {
      KEPT.clear();
    }
    return KEPT.computeIfAbsent(shape, LoopWriter::define);
  }

  private static Loop define(LoopShape shape) {
    String name = Type.getInternalName(Loop.class);
    String object = Type.getInternalName(Object.class);
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    type.visit(V17, ACC_FINAL, name + "Fused", null, object, new String[] {name});
    MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, object, "<init>", "()V", false);
    constructor.visitInsn(RETURN);
    constructor.visitMaxs(0, 0);
    new LoopWriter(shape, type.visitMethod(ACC_PUBLIC, "run", "([[DI)V", null, null)).write();
    try {
      // A hidden class is unloaded once nothing uses it.
      Class<?> defined =
          MethodHandles.lookup().defineHiddenClass(type.toByteArray(), true).lookupClass();
      return defined.asSubclass(Loop.class).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private void write() {
    for (int k = 0; k < operands; k++) {
      code.visitVarInsn(ALOAD, OPERANDS);
      code.visitLdcInsn(k);
      code.visitInsn(AALOAD);
      if (k < shape.scalars()) {
        code.visitInsn(ICONST_0);
        code.visitInsn(DALOAD);
        code.visitVarInsn(DSTORE, value(k));
      } else {
        code.visitVarInsn(ASTORE, array(k));
      }
    }
    Label test = new Label();
    Label end = new Label();
    code.visitInsn(ICONST_0);
    code.visitVarInsn(ISTORE, LANE);
    code.visitLabel(test);
    code.visitVarInsn(ILOAD, LANE);
    code.visitVarInsn(ILOAD, LANES);
    code.visitJumpInsn(IF_ICMPGE, end);
    body();
    code.visitIincInsn(LANE, 1);
    code.visitJumpInsn(GOTO, test);
    code.visitLabel(end);
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
  }

  private void body() {
    int inputs = shape.scalars() + shape.loads();
    for (int k = shape.scalars(); k < inputs; k++) {
      element(k);
      code.visitInsn(DALOAD);
      code.visitVarInsn(DSTORE, value(k));
    }
    for (int k = 0; k < shape.steps().size(); k++) {
      LoopShape.Step step = shape.steps().get(k);
      step.arguments().forEach(argument -> code.visitVarInsn(DLOAD, value(argument)));
      operation(step.op());
      code.visitVarInsn(DSTORE, value(inputs + k));
    }
    for (int k = 0; k < shape.stores().size(); k++) {
      element(inputs + k);
      code.visitVarInsn(DLOAD, value(shape.stores().get(k)));
      code.visitInsn(DASTORE);
    }
  }

  private void operation(Op op) {
    switch (op) {
      case ADD -> code.visitInsn(DADD);
      case SUBTRACT -> code.visitInsn(DSUB);
      case MULTIPLY -> code.visitInsn(DMUL);
      case DIVIDE -> code.visitInsn(DDIV);
      case NEGATE -> code.visitInsn(DNEG);
      default ->
          code.visitMethodInsn(
              INVOKESTATIC,
              Type.getInternalName(Math.class),
              op.name().toLowerCase(Locale.ROOT),
              op == Op.MIN || op == Op.MAX ? "(DD)D" : "(D)D",
              false);
    }
  }

  private void element(int operand) {
    code.visitVarInsn(ALOAD, array(operand));
    code.visitVarInsn(ILOAD, LANE);
  }

  private static int array(int operand) {
    return LANE + 1 + operand;
  }

  private int value(int number) {
    return array(operands) + 2 * number;
  }
}
