// Keeps ELF libraries apart from those of the host: loads private copies, and replaces the functions that a library imports.
#pragma once

#include <dlfcn.h>
#include <link.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <string>
#include <vector>

namespace chordwise {

struct Replacement {
  const char* name;
  void* function;
};

// Deep binding keeps the copy's calls to itself from going to a library of the same names that the host has loaded.
static void* writeAndOpen(int file, const std::string& path, const signed char* image, size_t length) {
  return write(file, image, length) == (ssize_t) length ? dlopen(path.c_str(), RTLD_NOW | RTLD_LOCAL | RTLD_DEEPBIND) : nullptr;
}

// Opens the image from memory. Where the system forbids that, it takes a short-lived file beside this library. Null if both fail.
static void* openPrivately(const signed char* image, size_t length) {
  int file = memfd_create("chordwise", MFD_CLOEXEC);
  if (file >= 0) {
    // The loader knows a library by its path, so the descriptor stays open, and its number taken.
    if (void* library = writeAndOpen(file, "/proc/self/fd/" + std::to_string(file), image, length)) return library;
    close(file);
  }
  Dl_info own;
  if (dladdr((void*) openPrivately, &own) == 0) return nullptr;
  std::string path = std::string(own.dli_fname) + "-XXXXXX";
  file = mkstemp(&path[0]);
  if (file < 0) return nullptr;
  void* library = writeAndOpen(file, path, image, length);
  unlink(path.c_str());
  close(file);
  return library;
}

// The value of an entry of the dynamic section, or 0.
static ElfW(Addr) dynamicValue(const link_map* library, ElfW(Sxword) tag) {
  for (const ElfW(Dyn)* entry = library->l_ld; entry->d_tag != DT_NULL; entry++) {
    if (entry->d_tag == tag) return entry->d_un.d_ptr;
  }
  return 0;
}

// Some loaders have added the library's base to such an address, and some have not.
static ElfW(Addr) dynamicAddress(const link_map* library, ElfW(Sxword) tag) {
  const ElfW(Addr) address = dynamicValue(library, tag);
  return address < library->l_addr ? address + library->l_addr : address;
}

static const link_map* mapOf(void* handle) {
  link_map* library = nullptr;
  dlinfo(handle, RTLD_DI_LINKMAP, &library);
  return library;
}

// Points each import at the function that is offered for its name, if any. Says whether some were offered, and all were taken.
template <typename Offer>
static bool replaceImports(void* handle, Offer offer) {
  const link_map* library = mapOf(handle);
  const auto* symbols = (const ElfW(Sym)*) dynamicAddress(library, DT_SYMTAB);
  const auto* names = (const char*) dynamicAddress(library, DT_STRTAB);
  const ElfW(Addr) page = sysconf(_SC_PAGESIZE);
  const ElfW(Sxword) tables[][2] = {{DT_JMPREL, DT_PLTRELSZ}, {DT_RELA, DT_RELASZ}};
  bool replaced = false;
  for (const auto& table : tables) {
    const auto* relocations = (const ElfW(Rela)*) dynamicAddress(library, table[0]);
    const size_t count = dynamicValue(library, table[1]) / sizeof(ElfW(Rela));
    for (size_t k = 0; k < count; k++) {
      const ElfW(Sym)& symbol = symbols[ELF64_R_SYM(relocations[k].r_info)];
      void* function = symbol.st_name != 0 && symbol.st_shndx == SHN_UNDEF ? offer(names + symbol.st_name) : nullptr;
      if (function == nullptr) continue;
      const ElfW(Addr) slot = library->l_addr + relocations[k].r_offset;
      if (mprotect((void*) (slot & -page), page, PROT_READ | PROT_WRITE) != 0) return false;
      *(void**) slot = function;
      replaced = true;
    }
  }
  return replaced;
}

static bool replaceImport(void* handle, const Replacement& replacement) {
  return replaceImports(
      handle, [&](const char* name) { return std::strcmp(name, replacement.name) == 0 ? replacement.function : nullptr; });
}

}  // namespace chordwise

static long long chordwise_open_library(const char* path, bool deeply) {
  return (intptr_t) dlopen(path, RTLD_LAZY | RTLD_LOCAL | (deeply ? RTLD_DEEPBIND : 0));
}

// The address of a function in the first loaded library that offers it, or 0. The libraries are opened only after they are all
// listed: doing both at once takes glibc's two locks in the wrong order, and can deadlock with a thread that loads a library.
static long long chordwise_find_function(const char* name) {
  std::vector<std::string> paths;
  dl_iterate_phdr(
      [](dl_phdr_info* library, size_t, void* list) {
        ((std::vector<std::string>*) list)->push_back(library->dlpi_name);
        return 0;
      },
      &paths);
  for (const std::string& path : paths) {
    if (void* library = dlopen(path.empty() ? nullptr : path.c_str(), RTLD_LAZY | RTLD_NOLOAD)) {
      void* function = dlsym(library, name);
      dlclose(library);
      if (function != nullptr) return (intptr_t) function;
    }
  }
  return 0;
}

// Makes a library that is loaded call the provider for every function that the provider itself defines.
static bool chordwise_rebind(const char* path, long long providerHandle) {
  void* importer = dlopen(path, RTLD_LAZY | RTLD_NOLOAD);
  void* provider = (void*) (intptr_t) providerHandle;
  const link_map* own = chordwise::mapOf(provider);
  return importer != nullptr && chordwise::replaceImports(importer, [&](const char* name) {
    // The search goes on into the provider's dependencies. Its own code lies before its dynamic section.
    void* function = dlsym(provider, name);
    return (ElfW(Addr)) function >= own->l_addr && (ElfW(Addr)) function < (ElfW(Addr)) own->l_ld ? function : nullptr;
  });
}

static bool chordwise_call_setter(long long handle, const char* name, int value) {
  const auto setter = (void (*)(int)) dlsym((void*) (intptr_t) handle, name);
  if (setter != nullptr) setter(value);
  return setter != nullptr;
}
