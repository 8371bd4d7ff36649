# The jars in `lib`

Generated from their poms. Several licences in a row are a choice.

| Jar | Project | Licence |
|---|---|---|
<#list dependencyMap as entry>
<#assign project = entry.getKey()>
| `${project.artifactId}-${project.version}.jar` | [${project.name}](${project.url!"https://central.sonatype.com/artifact/${project.groupId}/${project.artifactId}"}) | ${entry.getValue()?join(" or ")} |
</#list>
