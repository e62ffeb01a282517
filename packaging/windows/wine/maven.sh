# Sourced: this machine's Maven downloads and compiles, and the same Maven on the Windows JDK does what needs Windows.

# Puts the JDK, Maven and a copy of the checkout on drive C:, so that the checkout's own build stays as it is.
add_build_tools() {
  step "Fetching the Windows JDK"
  quietly jdk micromamba create --yes --prefix "$c/conda" --platform win-64 --override-channels -c conda-forge "$jdk_package"
  cp -RL "$(mvn -B --version | sed -n 's/^Maven home: //p')" "$c/maven"
  # Debian's build of this library for colours has no Windows half, and Maven does without it.
  rm -f "$c"/maven/lib/jansi*.jar
  build=$c/reprise
  mkdir "$build"
  cp -R "$checkout"/{.mvn,LICENSE,README.md,assets,docs,packaging,pom.xml,src} "$build"
  repository=${REPRISE_MAVEN_REPOSITORY:-$HOME/.m2/repository}
  mkdir -p "$repository"
  ln -s "$repository" "$WINEPREFIX/dosdevices/m:"
  cd "$build"
}

maven_for_windows() {
  mvn -B --no-transfer-progress -Dmaven.repo.local="$repository" -P 'windows-x86_64,!linux-x86_64' -Djavafx.platform=win "$@"
}

# It lacks the user's settings, so it must not ask which mirror a file came from.
maven_on_windows() {
  wine 'C:\conda\Library\lib\jvm\bin\java.exe' -XX:TieredStopAtLevel=1 \
    -cp "C:\\maven\\boot\\$(basename "$c"/maven/boot/plexus-classworlds*.jar)" \
    '-Dclassworlds.conf=C:\maven\bin\m2.conf' '-Dmaven.home=C:\maven' '-Dmaven.multiModuleProjectDirectory=C:\reprise' \
    org.codehaus.plexus.classworlds.launcher.Launcher -B --offline -Dmaven.legacyLocalRepo=true \
    '-Dmaven.repo.local=M:\' "$@"
}
