// An order system built on QuickFIX, driven a line at a time. It takes `35=D|11=a|...` or `logout` on standard
// input, and prints each message that QuickFIX has validated (`in`) or is about to send (`out`).
#include <quickfix/Application.h>
#include <quickfix/FileLog.h>
#include <quickfix/FileStore.h>
#include <quickfix/Session.h>
#include <quickfix/SocketInitiator.h>

#include <algorithm>
#include <iostream>
#include <mutex>

class Client : public FIX::Application {
 public:
  FIX::SessionID session;

  void onCreate(const FIX::SessionID& id) override { session = id; }
  void onLogon(const FIX::SessionID&) override { print("logon"); }
  void onLogout(const FIX::SessionID&) override { print("logout"); }
  void toAdmin(FIX::Message& message, const FIX::SessionID&) override { print("out " + message.toString()); }
  void toApp(FIX::Message& message, const FIX::SessionID&) noexcept override { print("out " + message.toString()); }
  void fromAdmin(const FIX::Message& message, const FIX::SessionID&) noexcept override { print("in " + message.toString()); }
  void fromApp(const FIX::Message& message, const FIX::SessionID&) noexcept override { print("in " + message.toString()); }

 private:
  std::mutex mutex;

  void print(std::string line) {
    std::replace(line.begin(), line.end(), '\x01', '|');
    std::lock_guard<std::mutex> lock(mutex);
    std::cout << line << std::endl;
  }
};

// A count that the dictionary knows starts a repeating group, whose members follow it.
static FIX::Message read(std::string line, const FIX::SessionID& id) {
  const auto& dictionaries = FIX::Session::lookupSession(id)->getDataDictionaryProvider();
  const auto& dictionary = dictionaries.getSessionDataDictionary(id.getBeginString());
  line = "8=" + id.getBeginString().getString() + "|9=0|" + line + "|10=000|";
  std::replace(line.begin(), line.end(), '|', '\x01');
  return FIX::Message(line, dictionary, false);
}

int main(int, char** arguments) {
  Client client;
  FIX::SessionSettings settings(arguments[1]);
  FIX::FileStoreFactory store(settings);
  FIX::FileLogFactory log(settings);
  FIX::SocketInitiator initiator(client, store, settings, log);
  initiator.start();
  for (std::string line; std::getline(std::cin, line);) {
    if (line == "logout") {
      FIX::Session::lookupSession(client.session)->logout();
      continue;
    }
    FIX::Message message = read(line, client.session);
    FIX::Session::sendToTarget(message, client.session);
  }
  initiator.stop(true);
}
