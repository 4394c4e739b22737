package org.limiar.internal.kernel;

import java.lang.invoke.MethodHandles;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes a {@link Loop} as bytecode. Only arithmetic reaches it, and no text of the user's. */
final class LoopWriter {
  private static final int MAX_CACHED = 2_000;
  private static final Map<LoopShape, Loop> CACHE = new ConcurrentHashMap<>();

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
    if (CACHE.size() > MAX_CACHED) {
      CACHE.clear();
    }
    return CACHE.computeIfAbsent(shape, LoopWriter::define);
  }

  private static Loop define(LoopShape shape) {
    String name = Type.getInternalName(Loop.class);
    String object = Type.getInternalName(Object.class);
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    type.visit(Opcodes.V17, Opcodes.ACC_FINAL, name + "Fused", null, object, new String[] {name});
    MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, object, "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    new LoopWriter(shape, type.visitMethod(Opcodes.ACC_PUBLIC, "run", "([[DI)V", null, null))
        .write();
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
      code.visitVarInsn(Opcodes.ALOAD, OPERANDS);
      code.visitLdcInsn(k);
      code.visitInsn(Opcodes.AALOAD);
      if (k < shape.scalars()) {
        code.visitInsn(Opcodes.ICONST_0);
        code.visitInsn(Opcodes.DALOAD);
        code.visitVarInsn(Opcodes.DSTORE, value(k));
      } else {
        code.visitVarInsn(Opcodes.ASTORE, array(k));
      }
    }
    Label test = new Label();
    Label end = new Label();
    code.visitInsn(Opcodes.ICONST_0);
    code.visitVarInsn(Opcodes.ISTORE, LANE);
    code.visitLabel(test);
    code.visitVarInsn(Opcodes.ILOAD, LANE);
    code.visitVarInsn(Opcodes.ILOAD, LANES);
    code.visitJumpInsn(Opcodes.IF_ICMPGE, end);
    body();
    code.visitIincInsn(LANE, 1);
    code.visitJumpInsn(Opcodes.GOTO, test);
    code.visitLabel(end);
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
  }

  private void body() {
    int inputs = shape.scalars() + shape.loads();
    for (int k = shape.scalars(); k < inputs; k++) {
      element(k);
      code.visitInsn(Opcodes.DALOAD);
      code.visitVarInsn(Opcodes.DSTORE, value(k));
    }
    for (int k = 0; k < shape.steps().size(); k++) {
      LoopShape.Step step = shape.steps().get(k);
      step.arguments().forEach(argument -> code.visitVarInsn(Opcodes.DLOAD, value(argument)));
      operation(step.op());
      code.visitVarInsn(Opcodes.DSTORE, value(inputs + k));
    }
    for (int k = 0; k < shape.stores().size(); k++) {
      element(inputs + k);
      code.visitVarInsn(Opcodes.DLOAD, value(shape.stores().get(k)));
      code.visitInsn(Opcodes.DASTORE);
    }
  }

  private void operation(Op op) {
    switch (op) {
      case ADD -> code.visitInsn(Opcodes.DADD);
      case SUBTRACT -> code.visitInsn(Opcodes.DSUB);
      case MULTIPLY -> code.visitInsn(Opcodes.DMUL);
      case DIVIDE -> code.visitInsn(Opcodes.DDIV);
      case NEGATE -> code.visitInsn(Opcodes.DNEG);
      default ->
          code.visitMethodInsn(
              Opcodes.INVOKESTATIC,
              Type.getInternalName(Math.class),
              op.name().toLowerCase(Locale.ROOT),
              op == Op.MIN || op == Op.MAX ? "(DD)D" : "(D)D",
              false);
    }
  }

  private void element(int operand) {
    code.visitVarInsn(Opcodes.ALOAD, array(operand));
    code.visitVarInsn(Opcodes.ILOAD, LANE);
  }

  private static int array(int operand) {
    return LANE + 1 + operand;
  }

  private int value(int number) {
    return array(operands) + 2 * number;
  }
}
