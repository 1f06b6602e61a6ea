<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is Spotless's job. These are the checks that a formatter cannot make. -->
<module name="Checker">
  <!-- Checkstyle cannot parse a module descriptor. -->
  <module name="BeforeExecutionExclusionFileFilter">
    <property name="fileNamePattern" value="module-info\.java$"/>
  </module>
  <module name="FileLength">
    <property name="max" value="500"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="IllegalImport">
      <!-- These need Unsafe, and so a JVM flag or a warning on JDK 25. -->
      <property name="regexp" value="true"/>
      <property name="illegalPkgs" value="sun, org\.jctools\.maps, org\.jctools\.counters"/>
      <property name="illegalClasses"
                value="org\.jctools\.queues\.[MS]p[ms]c\w+, org\.agrona\..*(Buffer|Counter|ConcurrentArrayQueue|UnsafeApi).*"/>
    </module>
    <module name="NeedBraces"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="OneTopLevelClass"/>
    <module name="StringLiteralEquality"/>
    <module name="MethodLength">
      <property name="max" value="80"/>
    </module>
    <module name="TypeName">
      <property name="format" value="^[A-Z][A-Za-z0-9]*(?&lt;!Util|Utils|Manager|Helper|Impl)$"/>
    </module>
    <module name="MethodName"/>
    <module name="MemberName"/>
    <module name="ConstantName"/>
    <module name="MissingJavadocType"/>
    <!-- The public API has Javadoc on every member. An override may inherit it. -->
    <module name="MissingJavadocMethod">
      <property name="id" value="apiJavadoc"/>
      <property name="scope" value="protected"/>
    </module>
    <module name="JavadocVariable">
      <property name="id" value="apiJavadoc"/>
      <property name="accessModifiers" value="public, protected"/>
    </module>
    <module name="SuppressionXpathSingleFilter">
      <property name="id" value="apiJavadoc"/>
      <property name="files" value="[\\/](internal|src[\\/]test|bench[\\/]src)[\\/]"/>
    </module>
  </module>
</module>
