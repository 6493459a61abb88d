// SPDX-License-Identifier: MIT-0
pragma solidity ^0.8.0;

/// An ERC-20 with switches for the oddities of real ones. It has no constructor, so its code can be put at any address.
contract Token {
    event Transfer(address indexed from, address indexed to, uint256 amount);
    event Approval(address indexed owner, address indexed spender, uint256 amount);

    string public symbol;
    uint8 private places;
    mapping(address => uint256) public balanceOf;
    mapping(address => mapping(address => uint256)) public allowance;
    /// 1 has no decimals, 2 answers false to a transfer, 3 refuses to change an allowance that is not zero.
    uint8 public oddity;

    function configure(string calldata name, uint8 digits, uint8 odd) external {
        (symbol, places, oddity) = (name, digits, odd);
    }

    function decimals() external view returns (uint8) {
        require(oddity != 1);
        return places;
    }

    function mint(address to, uint256 amount) external {
        balanceOf[to] += amount;
        emit Transfer(address(0), to, amount);
    }

    function transfer(address to, uint256 amount) external returns (bool) {
        return move(msg.sender, to, amount);
    }

    /// A transfer under a name that no wallet knows.
    function give(address to, uint256 amount) external {
        move(msg.sender, to, amount);
    }

    function approve(address spender, uint256 amount) external returns (bool) {
        require(oddity != 3 || amount == 0 || allowance[msg.sender][spender] == 0, "reset it first");
        allowance[msg.sender][spender] = amount;
        emit Approval(msg.sender, spender, amount);
        return true;
    }

    function transferFrom(address from, address to, uint256 amount) external returns (bool) {
        require(allowance[from][msg.sender] >= amount, "not allowed");
        allowance[from][msg.sender] -= amount;
        return move(from, to, amount);
    }

    function move(address from, address to, uint256 amount) private returns (bool) {
        if (oddity == 2) return false;
        require(balanceOf[from] >= amount, "too poor");
        balanceOf[from] -= amount;
        balanceOf[to] += amount;
        emit Transfer(from, to, amount);
        return true;
    }
}

contract Shop {
    uint256 public total;
    bool public closed;

    function add(uint256[] calldata amounts) external payable returns (uint256) {
        require(!closed, "the shop is closed");
        for (uint256 i; i < amounts.length; i++) total += amounts[i];
        return total;
    }

    function close() external {
        closed = true;
    }

    function charge(Token token, uint256 amount) external {
        token.transferFrom(msg.sender, address(this), amount);
    }

    receive() external payable {
        require(!closed, "the shop is closed");
    }
}

/// Takes KyberSwap's two calls, and pays out the amount that the executor's data names.
contract Router {
    address constant COIN = 0xEeeeeEeeeEeEeeEeEeEeeEEEeeeeEeeeeeeeEEeE;

    struct Description {
        address srcToken;
        address dstToken;
        address[] srcReceivers;
        uint256[] srcAmounts;
        address[] feeReceivers;
        uint256[] feeAmounts;
        address dstReceiver;
        uint256 amount;
        uint256 minReturnAmount;
        uint256 flags;
        bytes permit;
    }

    struct Execution {
        address callTarget;
        address approveTarget;
        bytes targetData;
        Description desc;
        bytes clientData;
    }

    function swap(Execution calldata execution) external payable {
        fill(execution.desc, abi.decode(execution.targetData, (uint256)));
    }

    function swapSimpleMode(address, Description calldata desc, bytes calldata data, bytes calldata) external {
        fill(desc, abi.decode(data, (uint256)));
    }

    function fill(Description calldata desc, uint256 out) private {
        if (desc.srcToken == COIN) require(msg.value == desc.amount, "wrong value");
        else Token(desc.srcToken).transferFrom(msg.sender, address(this), desc.amount);
        require(out >= desc.minReturnAmount, "Return amount is not enough");
        if (desc.dstToken == COIN) payable(desc.dstReceiver).transfer(out);
        else Token(desc.dstToken).mint(desc.dstReceiver, out);
    }
}

/// Stands at the address of ENS's universal resolver, and answers each query with what it was given for it.
contract Names {
    error OffchainLookup(address sender, string[] urls, bytes callData, bytes4 callback, bytes extraData);

    mapping(bytes => bytes) private answers;
    string[] private gateways;

    function set(bytes calldata query, bytes calldata answer) external {
        answers[query] = answer;
    }

    function redirect(string calldata url) external {
        gateways.push(url);
    }

    function resolveWithGateways(bytes calldata, bytes calldata query, string[] calldata) external view returns (bytes memory, address) {
        if (gateways.length > 0) revert OffchainLookup(address(this), gateways, query, 0x00000001, "");
        return (answers[query], address(this));
    }
}
