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
#include <sstream>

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

static FIX::Message read(const std::string& line) {
  FIX::Message message;
  std::istringstream fields(line);
  for (std::string field; std::getline(fields, field, '|');) {
    const auto equals = field.find('=');
    const int tag = std::stoi(field.substr(0, equals));
    FIX::FieldMap& part = FIX::Message::isHeaderField(tag) ? static_cast<FIX::FieldMap&>(message.getHeader()) : message;
    part.setField(tag, field.substr(equals + 1));
  }
  return message;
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
    FIX::Message message = read(line);
    FIX::Session::sendToTarget(message, client.session);
  }
  initiator.stop(true);
}
