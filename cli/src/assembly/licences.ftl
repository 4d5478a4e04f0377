Chordwise's lib folder holds these libraries, under the licences that their POMs name.
The notices and licence texts of each jar are in the folder of its name. Where a jar brings
none, they are those of Debian's package of the same library, whose version may differ.

The natives jar holds METIS and AMD. The cholmod jar holds CHOLMOD, which is under the GPL, more
of SuiteSparse, and GCC's OpenMP runtime. These are Debian's builds, and "apt-get source" fetches
their source. The openblas jar holds OpenBLAS, LAPACK and GCC's runtime libraries.
Parts of Hazelcast are under the Hazelcast Community License.

The jars in lib/server are for the online solver alone. Where one of them offers a choice of
licences, Chordwise takes the one that is not the GPL.

<#list dependencyMap as entry>
<#assign project = entry.getKey()/>
${project.artifactId}-${project.version}${"\t"}${entry.getValue()?join("; ")}${"\t"}${project.url!""}
</#list>
